import { create } from 'zustand';
import { localTimeIn, type LocalTime } from '../../outputs/report/local-time.js';
import type { Session, SignIn } from '../../server/api/session.js';
import { apiUrl, ask, send } from './api.js';

/** Null until the service has first answered. */
export const useSession = create<Session | null>(() => null);

export async function refreshSession(): Promise<void> {
  useSession.setState(await ask<Session>('GET', apiUrl(['session'])), true);
}

export async function signIn(credentials: SignIn): Promise<void> {
  useSession.setState(await ask<Session>('POST', apiUrl(['session']), credentials), true);
}

export async function signOut(): Promise<void> {
  await send('DELETE', apiUrl(['session']));
  // A fresh page holds nothing of the last person's shift.
  location.reload();
}

export function mayAct(session: Session | null): boolean {
  return session?.user?.role === 'dispatcher';
}

export function useMayAct(): boolean {
  return useSession(mayAct);
}

const localTimes = new Map<string, LocalTime>();

function localTimeOf(session: Session | null): LocalTime {
  const timeZone = session?.timeZone ?? 'UTC';
  const localTime = localTimes.get(timeZone) ?? localTimeIn(timeZone);
  localTimes.set(timeZone, localTime);
  return localTime;
}

/** Times as they read in the service's time zone, which need not be the browser's. */
export function useLocalTime(): LocalTime {
  return useSession(localTimeOf);
}
