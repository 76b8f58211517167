import { create } from 'zustand';
import { persist } from 'zustand/middleware';

interface Preferences {
  theme: 'dark' | 'light';
  /** Whether each channel's traffic plays on this console's speaker, where the person has chosen. */
  listening: Record<string, boolean>;
}

/** Kept in this browser. */
export const usePreferences = create<Preferences>()(
  persist(
    (): Preferences => ({
      theme: matchMedia('(prefers-color-scheme: light)').matches ? 'light' : 'dark',
      listening: {},
    }),
    { name: 'readback' },
  ),
);

function applyTheme({ theme }: Preferences): void {
  document.documentElement.dataset.theme = theme;
}

applyTheme(usePreferences.getState());
usePreferences.subscribe(applyTheme);
