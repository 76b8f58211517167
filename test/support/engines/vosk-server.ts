import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { WebSocketServer, type WebSocket } from 'ws';
import { WORDS_BY_LENGTH } from './clips.js';
import { listen } from './harness.js';

export function voskResult(text: string, conf = 0.9) {
  const result = text.split(' ').map((word) => ({ word, conf, start: 0, end: 0 }));
  return JSON.stringify(text ? { result, text } : { text });
}

/** Stands in for vosk-server: no reply to the configuration, one to each other message, 8 kHz unless told. */
export async function startVoskServer() {
  const standIn = {
    url: '',
    configs: [] as Record<string, unknown>[],
    onAudio: (socket: WebSocket) => socket.send('{"partial" : ""}'),
    onEnd: (socket: WebSocket, words: string) => socket.send(voskResult(words)),
  };
  const server = createServer();
  const sockets = new WebSocketServer({ server, maxPayload: 2 ** 20 }).on('connection', (socket) => {
    let sampleRate = 8000;
    let samples = 0;
    socket.on('message', (message: Buffer, isBinary) => {
      if (isBinary) {
        samples += message.length / 2;
        standIn.onAudio(socket);
      } else if (message.includes('config')) {
        const { config } = JSON.parse(message.toString());
        standIn.configs.push(config);
        sampleRate = config.sample_rate ?? sampleRate;
      } else if (message.toString() === '{"eof" : 1}') {
        standIn.onEnd(socket, WORDS_BY_LENGTH.get((samples * 16_000) / sampleRate) ?? '');
        socket.close();
      } else socket.close(1011);
    });
  });
  standIn.url = `ws://127.0.0.1:${await listen(server)}`;
  onTestFinished(() => {
    for (const socket of sockets.clients) socket.terminate();
    server.close();
  });
  return standIn;
}
