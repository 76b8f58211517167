import { create } from 'zustand';
import { send } from '../service/api.js';
import { attempt } from '../ui/toast.js';
import { audioContext, useSoundBlocked } from './context.js';
import { lowerSiren } from './siren.js';

/** Routine sound that has waited this long would only confuse. */
const STALE_MS = 20_000;
const MOST_WAITING = 12;

interface Waiting {
  url: string;
  urgent: boolean;
  queuedAtMs: number;
}

/** The address of the recording that is playing. One plays at a time. */
export const usePlaying = create<string | null>(() => null);

let waiting: Waiting[] = [];
let current: AbortController | null = null;
let held = false;

async function sound(url: string, signal: AbortSignal): Promise<void> {
  const buffer = await audioContext.decodeAudioData(await (await send('GET', url)).arrayBuffer());
  if (signal.aborted) return;
  const source = new AudioBufferSourceNode(audioContext, { buffer });
  source.connect(audioContext.destination);
  source.start();
  signal.addEventListener('abort', () => source.stop());
  lowerSiren(true);
  await new Promise((resolve) => source.addEventListener('ended', resolve));
  source.disconnect();
}

function play(url: string | null): void {
  current?.abort();
  current = null;
  lowerSiren(false);
  usePlaying.setState(url, true);
  if (url === null) return;
  const { signal } = (current = new AbortController());
  attempt(
    'Cannot play it',
    sound(url, signal).finally(() => signal.aborted || playNext()),
  );
}

function playNext(): void {
  waiting = waiting.filter(({ urgent, queuedAtMs }) => urgent || performance.now() - queuedAtMs < STALE_MS);
  play(held ? null : (waiting.shift()?.url ?? null));
}

/** Plays a recording at once, over whatever was playing; or stops it, if it is the one playing. */
export function togglePlay(url: string): void {
  if (usePlaying.getState() === url) playNext();
  else play(url);
}

/** Plays a recording in its turn, the urgent ones first. */
export function playInTurn(url: string, urgent: boolean): void {
  if (useSoundBlocked.getState()) return;
  waiting = [{ url, urgent, queuedAtMs: performance.now() }, ...waiting]
    .sort((a, b) => Number(b.urgent) - Number(a.urgent) || a.queuedAtMs - b.queuedAtMs)
    .slice(0, MOST_WAITING);
  if (!current) playNext();
}

/** Keeps the speaker out of an open microphone. */
export function holdSpeaker(hold: boolean): void {
  held = hold;
  playNext();
}

export function clearSpeaker(): void {
  waiting = [];
  playNext();
}
