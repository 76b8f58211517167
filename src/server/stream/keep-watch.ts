import type { FastifyRequest } from 'fastify';
import type { WebSocket } from 'ws';
import type { Access } from '../access/access.js';
import { credentialsOf } from '../access/guard.js';
import { CLOSE_CODES, HEARTBEAT_MS } from '../api/stream.js';

/** Counted in pings, not seconds, so that a stall of our own is not blamed on the other end. */
const UNANSWERED_PINGS = 3;

/** Cuts off a peer that has stalled or vanished, or whose credentials are no longer good. */
export function keepWatch(socket: WebSocket, request: FastifyRequest, access: Access): void {
  let unanswered = 0;
  const timer = setInterval(() => {
    if (++unanswered > UNANSWERED_PINGS) {
      request.log.warn({ address: request.ip }, 'cut off a WebSocket that stopped answering');
      return socket.terminate();
    }
    if (access.identify(credentialsOf(request))?.role === request.user.role) socket.ping();
    else socket.close(CLOSE_CODES.signedOut, 'sign in again');
  }, HEARTBEAT_MS);
  const alive = (): void => void (unanswered = 0);
  // A plain sender of audio may never read, and so never see a ping.
  socket.on('pong', alive).on('message', alive);
  socket.on('close', () => clearInterval(timer));
}
