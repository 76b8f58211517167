import { readFileSync } from 'node:fs';
import { IncomingMessage } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { createSecureContext } from 'node:tls';
import Fastify, { LogController, type FastifyInstance } from 'fastify';
import { describeError, InputError } from '../common/input-error.js';
import { LIMITS } from './api/basics.js';
import type { ServiceConfig } from './settings.js';

type ServerSettings = ServiceConfig['server'];

const LISTEN_FAULTS: Record<string, string> = {
  EADDRINUSE: 'the port is in use; stop the other program or choose another with --port',
  EADDRNOTAVAIL: 'this machine has no such address',
  EACCES: 'this user may not listen on that port',
  ENOTFOUND: 'there is no such host',
  EAI_AGAIN: 'there is no such host',
};

const offersUpgrade = new WeakSet<IncomingMessage>();

/**
 * Node hands every request with an `Upgrade` header to the WebSocket listener. SDRTrunk offers `h2c` with
 * each upload, so only an offer of a WebSocket may count as an upgrade.
 */
class Request extends IncomingMessage {
  get upgrade(): boolean {
    return offersUpgrade.has(this) && this.headers.upgrade?.toLowerCase() === 'websocket';
  }

  set upgrade(offered: boolean) {
    if (offered) offersUpgrade.add(this);
    else offersUpgrade.delete(this);
  }
}

export function createHttpServer({ tls, logLevel }: ServerSettings): FastifyInstance {
  const http = { IncomingMessage: Request };
  return Fastify({
    ...(tls ? { https: { ...http, ...readTls(tls) } } : { http }),
    logger: {
      level: logLevel,
      stream: process.stderr,
      base: null,
      timestamp: () => `,"time":"${new Date().toISOString()}"`,
      formatters: { level: (level) => ({ level }) },
    },
    // Addresses hold what people search for.
    logController: new LogController({ disableRequestLogging: true }),
    bodyLimit: LIMITS.jsonBytes,
    requestTimeout: 5 * 60_000,
    forceCloseConnections: true,
    routerOptions: { maxParamLength: 1000 },
  });
}

/** Returns the address for a browser on this machine. */
export async function listen(app: FastifyInstance, { host, port, tls }: ServerSettings): Promise<string> {
  try {
    await app.listen({ host, port });
  } catch (error) {
    const fault = LISTEN_FAULTS[(error as NodeJS.ErrnoException).code ?? ''];
    throw fault ? new InputError(`${host}:${port}`, fault) : error;
  }
  const shown = ['0.0.0.0', '::'].includes(host) ? 'localhost' : isIPv6(host) ? `[${host}]` : host;
  return `${tls ? 'https' : 'http'}://${shown}:${(app.server.address() as AddressInfo).port}`;
}

function readTls({ certificate, key }: NonNullable<ServerSettings['tls']>): { cert: Buffer; key: Buffer } {
  const read = (path: string): Buffer => {
    try {
      return readFileSync(path);
    } catch (error) {
      throw new InputError(path, describeError(error));
    }
  };
  const pair = { cert: read(certificate), key: read(key) };
  try {
    createSecureContext(pair);
  } catch (error) {
    throw new InputError(
      certificate,
      `this and ${key} are not a PEM certificate and its key (${describeError(error)})`,
    );
  }
  return pair;
}
