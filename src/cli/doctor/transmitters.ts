import type { Config } from '../../config/config.js';
import { createVoice } from '../../outputs/system-voice/create-voice.js';
import { createEchoQueue, type EchoItem } from '../../outputs/transmit/echo-queue.js';
import { checkRoute } from '../../outputs/transmit/packet-transmitter.js';
import { Rigctld } from '../../outputs/transmit/rigctld.js';
import { playOnCard } from '../../outputs/transmit/sound-card.js';
import { renderEcho } from '../../outputs/voice/render-echo.js';
import type { ChannelSettings, TransmitSettings } from '../../radio/settings.js';
import { silence } from '../../signal/synthesize.js';
import { attempt, type Finding } from './finding.js';

const CARD_TIMEOUT_MS = 10_000;
const RADIO_CHECK = 'Readback radio check, one two three.';

/** Goes as far as it can without keying. It does not unkey either, as the service may be on the air. */
export function checkTransmitter(
  { ffmpeg }: Config,
  channel: string,
  settings: TransmitSettings,
): Promise<Finding> {
  const check = async (): Promise<string> => {
    if (settings.type !== 'sound-card') {
      await checkRoute(settings);
      return `there is a route to ${settings.host}:${settings.port}`;
    }
    const timeout = AbortSignal.timeout(CARD_TIMEOUT_MS);
    await playOnCard(ffmpeg, settings, silence(0.1), timeout);
    if (timeout.aborted) throw new Error(`${settings.device} does not take audio`);
    if (!settings.rigctld) return `${settings.device} opens`;
    const rig = new Rigctld(settings.rigctld);
    const isKeyed = await rig.isKeyed().finally(() => rig.close());
    const state = isKeyed === undefined ? 'cannot read push-to-talk (is -P set?)' : 'answers';
    return `${settings.device} opens, and rigctld ${isKeyed ? 'says that THE RADIO IS KEYED NOW' : state}`;
  };
  return attempt(
    `transmitter of ${channel}`,
    async () => `${await check()}; not keyed without --transmit`,
    'note',
  );
}

/** Sends a radio check the way an echo goes, waiting for a clear channel. */
export function sendRadioCheck(
  config: Config,
  channel: ChannelSettings,
  isClear: () => boolean,
): Promise<Finding> {
  return attempt(`transmitter of ${channel.name}`, async () => {
    const voice = createVoice(config);
    let finish: (item: EchoItem) => void;
    const finished = new Promise<EchoItem>((resolve) => (finish = resolve));
    const queue = createEchoQueue({
      config: { ...config, channels: [{ ...channel, echo: 'auto' }] },
      render: (echo) => renderEcho(voice, echo),
      isClear,
      health: () => undefined,
      onChange: (item) => ['waiting', 'sending'].includes(item.state) || finish(item),
    });
    const words = { text: RADIO_CHECK, spoken: RADIO_CHECK, priority: 'routine' } as const;
    queue.offer({ ...words, type: 'echo', seq: 1, time: new Date().toISOString(), channel: channel.name });
    const { state, problem } = await finished;
    await Promise.all([queue.close(), voice.close()]);
    if (state !== 'sent') throw new Error(problem ?? 'not sent: the channel was never known to be clear');
    return `sent "${RADIO_CHECK}"`;
  });
}
