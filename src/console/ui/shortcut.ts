import { useEffect, useEffectEvent } from 'react';

function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.matches('textarea, input:not([type=checkbox])');
}

/** Such as `P`, `?` or `Alt+S`; null for a chord that belongs to the browser. */
export function nameOfKey(event: KeyboardEvent): string | null {
  // Autofill sends key events that have no key.
  if (event.ctrlKey || event.metaKey || !event.key) return null;
  const key = event.key.toUpperCase();
  if (!event.altKey) return key;
  // With Option held, a Mac reports another character, so go by the key's position.
  return `Alt+${/^[A-Z]$/.test(key) ? key : event.code.replace('Key', '')}`;
}

export function useKeyDown(onKey: (event: KeyboardEvent) => void): void {
  const latest = useEffectEvent(onKey);
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => latest(event);
    window.addEventListener('keydown', listener);
    return () => window.removeEventListener('keydown', listener);
  }, []);
}

/**
 * Runs `act` on a key press, and one press does one thing. A bare key counts only on the page itself,
 * away from any field or dialog; an Alt chord cannot be typed by accident, so it counts everywhere.
 */
export function useShortcut(name: string, act: (() => unknown) | false | undefined): void {
  useKeyDown((event) => {
    if (!act || event.repeat || event.defaultPrevented || nameOfKey(event) !== name) return;
    if (!event.altKey && (isTyping(event) || document.querySelector('dialog[open]'))) return;
    event.preventDefault();
    act();
  });
}
