import type { ErrorReply } from '../../server/api/basics.js';

const TIMEOUT_MS = 8000;
const UPLOAD_TIMEOUT_MS = 300_000;

type Query = Record<string, string | number | boolean | null | undefined>;

/** An address under `/api`, with each part and parameter escaped. Empty parameters are left out. */
export function apiUrl(parts: (string | number)[], query: Query = {}): string {
  const url = new URL(`api/${parts.map(encodeURIComponent).join('/')}`, location.href);
  for (const [name, value] of Object.entries(query)) {
    if ((value ?? '') !== '') url.searchParams.set(name, String(value));
  }
  return url.href;
}

export function openSocket(path: string, query: Query): WebSocket {
  return new WebSocket(apiUrl([path], query).replace(/^http/, 'ws'));
}

/** Rejects with a message that can be shown as it is. A file goes as it is, and any other body as JSON. */
export async function send(method: string, url: string, body?: object): Promise<Response> {
  const isFile = body instanceof Blob;
  const response = await fetch(url, {
    method,
    headers: body && { 'content-type': isFile ? 'application/octet-stream' : 'application/json' },
    body: isFile ? body : JSON.stringify(body),
    signal: AbortSignal.timeout(isFile ? UPLOAD_TIMEOUT_MS : TIMEOUT_MS),
  }).catch(() => {
    throw new Error('The service did not answer');
  });
  if (response.ok) return response;
  const reply = (await response.json().catch(() => null)) as ErrorReply | null;
  throw new Error(reply?.error ?? `The service answered ${response.status}`);
}

export async function ask<Reply>(method: string, url: string, body?: object): Promise<Reply> {
  return (await (await send(method, url, body)).json()) as Reply;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function clipUrl(transmission: string): string {
  return apiUrl(['transmissions', transmission, 'audio']);
}
