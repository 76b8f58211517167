import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { User } from '../api/session.js';
import { Refusal } from '../refusal.js';
import type { Access, Credentials } from './access.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** By default a viewer may GET, and anything else takes a dispatcher. */
    needs?: 'nothing' | 'dispatcher';
  }
  interface FastifyRequest {
    /** Set on every route that needs one. */
    user: User;
  }
}

const SAFETY_HEADERS = {
  'content-security-policy': [
    "default-src 'self'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; '),
  'permissions-policy': 'microphone=(self), camera=(), geolocation=()',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
};

/** Cookies do not tell ports apart, and two services may share a machine. */
export function cookieNameFor(request: FastifyRequest): string {
  return `readback-${request.port || 'session'}`;
}

export function credentialsOf(request: FastifyRequest): Credentials {
  const bearer = /^bearer +(.+)$/i.exec(request.headers.authorization ?? '')?.[1];
  return { bearer, cookie: request.cookies[cookieNameFor(request)] };
}

/** Checks the host, the origin and the caller of every request in this scope, before its body is read. */
export function guard(app: FastifyInstance, access: Access, hostNames: readonly string[]): void {
  const machine = hostname().toLowerCase();
  const ownNames = new Set(['localhost', machine, `${machine}.local`, ...hostNames]);

  app.decorateRequest('user');
  app.addHook('onRequest', async (request, reply) => {
    reply.headers(SAFETY_HEADERS);
    // A name that someone else controls can be pointed at this machine; an address cannot.
    const host = request.hostname.toLowerCase().replace(/^\[|\]$/g, '');
    if (!ownNames.has(host) && !isIP(host))
      throw new Refusal(403, 'this host name is not in server.hostNames');
    if (!isOwnOrigin(request, hostNames))
      throw new Refusal(403, "another site's pages may not use this service");

    const { needs } = request.routeOptions.config;
    if (needs === 'nothing') return;
    const user = access.identify(credentialsOf(request));
    if (!user) {
      reply.header('www-authenticate', 'Bearer');
      throw new Refusal(401, 'sign in, or send a valid token as "Authorization: Bearer TOKEN"');
    }
    const changes = needs === 'dispatcher' || !['GET', 'HEAD'].includes(request.method);
    if (changes && user.role !== 'dispatcher') throw new Refusal(403, `${user.name} may only read`);
    request.user = user;
  });
}

function isOwnOrigin({ headers }: FastifyRequest, hostNames: readonly string[]): boolean {
  if (headers.origin === undefined) return true;
  if (!URL.canParse(headers.origin)) return false;
  const { host } = new URL(headers.origin);
  // A proxy may have rewritten the Host header.
  return host === headers.host?.toLowerCase() || hostNames.includes(host);
}
