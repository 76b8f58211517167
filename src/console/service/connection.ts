import type { ReadbackEvent } from '../../incident/events.js';
import type { StateMessage, StreamMessage } from '../../server/api/stream.js';
import { openSocket } from './api.js';
import { nowMs, setClock } from './clock.js';
import { EMPTY_VIEW, useDesk, useLevels } from './desk.js';
import { addEvent, EVENTS_KEPT, forgetEvents } from './recent-events.js';
import { refreshSession } from './session.js';

/** Three missed heartbeats. A dead network closes no socket, so silence is the only sign of it. */
const SILENCE_LIMIT_MS = 7000;
/** A link that is back within this time, as after a restart of the demo, sounds no alarm. */
const GRACE_MS = 2000;
const FIRST_RETRY_MS = 200;
const LONGEST_RETRY_MS = 2000;

/**
 * Follows the service until the returned function is called, resuming after each break.
 * `onNews` is given the events that happen while it is connected, and none from before.
 */
export function followService(onNews: (event: ReadbackEvent) => void): () => void {
  let socket: WebSocket;
  let after: number | undefined;
  let historyEndSeq = 0;
  let heardAtMs = nowMs();
  let retryMs = FIRST_RETRY_MS;
  let timer: number | undefined;
  let graceTimer: number | undefined;

  function next(step: () => void, delayMs: number): void {
    clearTimeout(timer);
    timer = window.setTimeout(step, delayMs);
  }

  function hangUp(): void {
    socket.onmessage = socket.onclose = null;
    socket.close();
    useLevels.setState(new Map(), true);
  }

  function retry(graceMs: number): void {
    hangUp();
    graceTimer ??= window.setTimeout(() => useDesk.setState({ link: 'lost', lostAtMs: heardAtMs }), graceMs);
    // A socket cannot say why it was refused; the session shows whether we were signed out.
    refreshSession().catch(() => undefined);
    next(connect, retryMs);
    retryMs = Math.min(LONGEST_RETRY_MS, 2 * retryMs);
  }

  function receiveState(message: StateMessage): void {
    switch (message.type) {
      case 'hello':
        clearTimeout(graceTimer);
        graceTimer = undefined;
        retryMs = FIRST_RETRY_MS;
        historyEndSeq = message.lastSeq;
        setClock(message.now);
        if (!message.resumed) {
          after = undefined;
          forgetEvents();
          useDesk.setState({ view: EMPTY_VIEW });
        }
        return useDesk.setState({ link: 'live', log: message.log });
      case 'heartbeat':
        return setClock(message.now);
      case 'levels':
        return useLevels.setState(new Map(Object.entries(message.levels)), true);
      case 'view':
        return useDesk.setState({ view: message.view });
      case 'channels':
        return useDesk.setState({ channels: message.channels });
      case 'echoes':
        return useDesk.setState({ echoes: message.echoes });
      case 'demo':
        return useDesk.setState({ demo: message.demo });
    }
  }

  function receive(message: StreamMessage): void {
    if ('seq' in message) {
      after = message.seq;
      addEvent(message);
      if (message.seq > historyEndSeq) onNews(message);
    } else receiveState(message);
    heardAtMs = nowMs();
  }

  function connect(): void {
    const log = after === undefined ? null : useDesk.getState().log;
    socket = openSocket('stream', { state: true, recent: EVENTS_KEPT, after, log });
    const watchForSilence = (): void => next(() => retry(0), SILENCE_LIMIT_MS);
    watchForSilence();
    socket.onclose = () => retry(GRACE_MS);
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      watchForSilence();
      receive(JSON.parse(data) as StreamMessage);
    };
  }

  connect();
  return () => {
    clearTimeout(timer);
    clearTimeout(graceTimer);
    hangUp();
    useDesk.setState({ link: 'lost', lostAtMs: heardAtMs });
  };
}
