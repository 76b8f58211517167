import { WebSocket } from 'ws';
import { SPEECH_RATE } from '../../../signal/audio.js';
import type { EngineOfType } from '../../settings.js';
import { untilAborted } from '../deadline.js';
import type { Engine } from '../engine.js';
import { MAX_REPLY_BYTES } from '../replies.js';
import { Turns } from '../turns.js';
import { phraseListOf } from './phrase-list.js';
import { piecesOf, recognitionOf } from './results.js';

const CONNECTIONS = 4;

// The server compares this as a string, so the spaces matter.
const END_OF_AUDIO = '{"eof" : 1}';

/** vosk-server's WebSocket protocol, with a connection for each transmission. */
export function openVoskServer(settings: EngineOfType<'vosk-server'>): Engine {
  const turns = new Turns(CONNECTIONS);
  return {
    name: `vosk-server at ${new URL(settings.url).host}`,
    recognize: (audio, { hints, urgent = false }, signal) =>
      turns.take(urgent, signal, async () => {
        const config = {
          sample_rate: SPEECH_RATE,
          words: true,
          max_alternatives: 0,
          phrase_list: settings.phraseList ? phraseListOf(hints) : undefined,
        };
        const socket = new WebSocket(settings.url, { maxPayload: MAX_REPLY_BYTES, perMessageDeflate: false });
        try {
          const messages = [...piecesOf(audio), END_OF_AUDIO];
          return recognitionOf(await untilAborted(exchange(socket, config, messages), signal));
        } catch (error) {
          socket.terminate();
          throw error;
        }
      }),
    close: () => Promise.resolve(),
  };
}

/** The server answers every message but the configuration, once. */
function exchange(socket: WebSocket, config: object, messages: (Uint8Array | string)[]): Promise<string[]> {
  return new Promise((resolve, reject) => {
    const replies: string[] = [];
    socket.on('open', () => {
      for (const message of [JSON.stringify({ config }), ...messages]) socket.send(message);
    });
    socket.on('message', (reply: Buffer) => {
      if (replies.length === messages.length) return;
      if (replies.push(reply.toString()) < messages.length) return;
      socket.close();
      resolve(replies);
    });
    socket.on('error', reject);
    socket.on('close', (code) => reject(new Error(`it hung up before the last result (code ${code})`)));
  });
}
