import { create } from 'zustand';

export const audioContext = new AudioContext();

export const useSoundBlocked = create<boolean>(() => audioContext.state !== 'running');

audioContext.addEventListener('statechange', () => {
  useSoundBlocked.setState(audioContext.state !== 'running', true);
});

// Browsers keep a page silent until someone touches it.
for (const gesture of ['click', 'keydown']) {
  window.addEventListener(gesture, () => void audioContext.resume(), { capture: true });
}
