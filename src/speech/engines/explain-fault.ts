import { describeError } from '../../common/input-error.js';

const MAX_LENGTH = 400;

const NETWORK_FAULTS: Record<string, string> = {
  ECONNREFUSED: 'the connection was refused; is the server running?',
  ECONNRESET: 'the server dropped the connection',
  ENOTFOUND: 'no host has that name',
  EAI_AGAIN: 'the host name could not be looked up',
  EHOSTUNREACH: 'the host cannot be reached',
  ENETUNREACH: 'the network cannot be reached',
};

/** One short line for an alarm. Libraries bury the real fault under "fetch failed" and the like. */
export function explainFault(error: unknown): string {
  let root = error;
  while (root instanceof Error && root.cause instanceof Error) root = root.cause;
  const code = (root as { code?: string } | undefined)?.code ?? '';
  return oneLine(NETWORK_FAULTS[code] ?? describeError(root)).slice(0, MAX_LENGTH);
}

export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

/** Some libraries and servers quote a key when they refuse it, and alarms are stored and sent on. */
export function withoutSecret(text: string, secret: string | undefined): string {
  return secret ? text.replaceAll(secret, '***') : text;
}
