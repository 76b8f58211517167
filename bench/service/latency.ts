import { setTimeout as sleep } from 'node:timers/promises';
import { pick, seededRandom } from '../../src/common/random.js';
import { secondsOf } from '../../src/signal/audio.js';
import { silence } from '../../src/signal/synthesize.js';
import type { Client } from './client.js';
import { play, type Clips } from './clips.js';
import { Follower } from './follower.js';
import { until } from './until.js';

const BUSY_SHARE = 0.25;
const SHORTEST_PAUSE_SECONDS = 1;

export interface Load {
  channels: number;
  seconds: number;
  /** The feed carries its silences and never says that a transmission is over. */
  continuous: boolean;
}

let radios = 0;

/** Plays live traffic, and returns the waits from each transmission's last sample to its event, shortest first. */
export async function latenciesUnder(
  service: Client,
  clips: Clips,
  load: Load,
): Promise<{ waitsMs: number[]; busy: number }> {
  const follower = new Follower(service);
  const ends = new Map<string, number>();
  const meanSeconds = clips.routine.reduce((sum, clip) => sum + secondsOf(clip), 0) / clips.routine.length;
  const meanPauseSeconds = meanSeconds * (1 / BUSY_SHARE - 1);
  const stopAt = performance.now() + 1000 * load.seconds;
  let spokenSeconds = 0;

  const talkOn = async (channel: number): Promise<void> => {
    const random = seededRandom(channel + 1);
    const socket = await service.socket(`/api/audio?channel=channel-${channel}`);
    const send = (pcm: Uint8Array): void => socket.send(pcm);
    const pause = (seconds: number): Promise<void> =>
      load.continuous ? play(silence(seconds), send) : sleep(1000 * seconds);
    for (;;) {
      const pauseSeconds =
        SHORTEST_PAUSE_SECONDS - (meanPauseSeconds - SHORTEST_PAUSE_SECONDS) * Math.log(1 - random());
      if (performance.now() + 1000 * pauseSeconds > stopAt) break;
      await pause(pauseSeconds);
      const [clip, radio] = [pick(random, clips.routine), String(++radios)];
      socket.send(JSON.stringify({ type: 'key', radio }));
      await play(clip, send);
      if (!load.continuous) socket.send(JSON.stringify({ type: 'unkey' }));
      ends.set(radio, performance.now());
      spokenSeconds += secondsOf(clip);
    }
    await pause(Math.max(SHORTEST_PAUSE_SECONDS, (stopAt - performance.now()) / 1000));
    socket.close(1000);
  };
  await Promise.all(Array.from({ length: load.channels }, (_, channel) => talkOn(channel)));

  const waitsMs: number[] = [];
  for (const [radio, endedAt] of ends) {
    const line = await until(
      `the transmission of radio ${radio}`,
      () => follower.events.findLast((event) => event.type === 'transmission' && event.radio === radio),
      900_000,
    );
    waitsMs.push(follower.arrivalOf(line) - endedAt);
  }
  follower.close();
  return { waitsMs: waitsMs.sort((a, b) => a - b), busy: spokenSeconds / load.channels / load.seconds };
}
