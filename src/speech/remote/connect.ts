import { checkServerIdentity, type ConnectionOptions } from 'node:tls';
import {
  AuthorizationError,
  connect,
  credsAuthenticator,
  type NatsConnection,
  type NodeConnectionOptions,
} from '@nats-io/transport-node';
import { InputError } from '../../common/input-error.js';
import { readTextFile } from '../../common/text-file.js';
import { explainFault } from '../engines/explain-fault.js';
import type { NatsSettings } from '../settings.js';

const CONNECT_TIMEOUT_MS = 4000;
const PING_INTERVAL_MS = 2000;

export function nameOf({ servers }: NatsSettings): string {
  return `NATS at ${servers.map((server) => new URL(server).host).join(', ')}`;
}

/** Throws an `InputError` for a fault that waiting will not cure, such as a refused password or certificate. */
export async function connectToNats(settings: NatsSettings): Promise<NatsConnection> {
  const options: NodeConnectionOptions = {
    servers: settings.servers.map((server) => new URL(server).host),
    name: 'readback',
    timeout: CONNECT_TIMEOUT_MS,
    pingInterval: PING_INTERVAL_MS,
    maxPingOut: 3,
    // Both ends connect afresh instead, because the queue is in memory and must then be made again.
    reconnect: false,
    tls: tlsOf(settings),
    ...credentialsOf(settings),
  };
  try {
    return await connect(options);
  } catch (error) {
    if (error instanceof AuthorizationError)
      throw new InputError('speech.nats', 'the server refused the credentials, or needs some');
    const cause = explainFault(error);
    if (/\btls\b|\bssl\b|certificate|\bpem\b/i.test(cause)) throw new InputError('speech.nats.tls', cause);
    throw error;
  }
}

function credentialsOf({ user, password, token, credentialsFile }: NatsSettings): NodeConnectionOptions {
  if (credentialsFile) {
    const credentials = readTextFile(credentialsFile);
    if (!/NATS USER JWT[^]+USER NKEY SEED/.test(credentials))
      throw new InputError(credentialsFile, 'this is not a NATS credentials file');
    return { authenticator: credsAuthenticator(Buffer.from(`${credentials}\n`)) };
  }
  if (user) return { user, pass: password ?? process.env.READBACK_NATS_PASSWORD };
  return { token: token ?? process.env.READBACK_NATS_TOKEN };
}

/** The client ignores a `tls://` scheme; only this option makes it refuse a server without TLS. */
function tlsOf({ servers, tls }: NatsSettings): NodeConnectionOptions['tls'] {
  if (!tls && !servers.some((server) => /^tls:/i.test(server))) return undefined;
  const files = Object.entries(tls ?? {}).map(([role, path]) => [role, readTextFile(path)] as const);
  const hosts = servers.map((server) => new URL(server).hostname.replace(/^\[|\]$/g, ''));
  // Given an IP address, the client would check the certificate against "localhost".
  const checkIdentity: ConnectionOptions['checkServerIdentity'] = (_name, certificate) => {
    const mismatches = hosts.map((host) => checkServerIdentity(host, certificate));
    return mismatches.includes(undefined) ? undefined : mismatches[0];
  };
  return { ...Object.fromEntries(files), checkServerIdentity: checkIdentity } as NodeConnectionOptions['tls'];
}
