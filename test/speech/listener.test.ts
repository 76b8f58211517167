import { beforeAll, describe, expect, it } from 'vitest';
import { seededRandom } from '../../src/common/random.js';
import { BUILTIN_VOICES } from '../../src/outputs/voice/flite.js';
import { SPEECH_RATE } from '../../src/signal/audio.js';
import { Listener } from '../../src/speech/builtin/listener.js';
import { SPOTTER_WINDOW } from '../../src/speech/recognizer.js';
import { say, sequence } from '../support/speech.js';

let listener: Listener;
beforeAll(async () => {
  listener = await Listener.load();
});

describe('the radio-tuned model', () => {
  it.each(BUILTIN_VOICES)('keeps all three maydays in the voice %s', async (voice) => {
    const heard = await listener.recognize(
      (await say('mayday, mayday, mayday', voice, { snrDb: 15 })).samples,
    );
    expect(heard.text.match(/mayday/g)).toHaveLength(3);
    expect(heard.spotted.mayday).toBe('strong');
  });

  it('spots a mayday in a window cut from the middle of a transmission', async () => {
    const before = await say('command from ladder two');
    const { samples } = sequence(before, await say('mayday, mayday, we are trapped on the second floor'));
    const start = before.samples.length - SPEECH_RATE / 2;
    const window = samples.subarray(start, start + (SPOTTER_WINDOW.windowMs * SPEECH_RATE) / 1000);
    expect((await listener.spot(window)).mayday).toBe('strong');
  });

  it('tells emergency traffic from a mayday', async () => {
    const { samples } = await say('engine nine with emergency traffic', 'slt');
    expect(await listener.spot(samples)).toEqual({ mayday: 'none', emergencyTraffic: 'strong' });
  });

  it.each([
    'responding to two hundred mayfield road, maybe a day care',
    'we made a stop on monday',
    'heavy traffic near the emergency room',
  ])('is not sure of an emergency in "%s"', async (text) => {
    expect(Object.values(await listener.spot((await say(text)).samples))).not.toContain('strong');
  });

  it('gives no words for noise or a siren, however much it expects a unit', async () => {
    const random = seededRandom(3);
    const sounds = [() => random() - 0.5, (i: number) => Math.sin(i * 0.4 + 120 * Math.sin(i / 800))];
    for (const sound of sounds) {
      const samples = new Float32Array(3 * SPEECH_RATE).map((_, i) => 0.3 * sound(i));
      expect(await listener.recognize(samples, ['engine four'])).toMatchObject({ text: '', confidence: 0 });
    }
  });

  it('writes down talk that is not in its hints', async () => {
    listener.favour({ phrases: ['on scene', 'en route', 'available'] });
    const { samples } = await say('my sister painted a green bicycle yesterday');
    expect((await listener.recognize(samples, ['engine four'])).text).toBe(
      'my sister painted a green bicycle yesterday',
    );
  });

  it('is less confident of a line that is buried in noise', async () => {
    const confidenceAt = async (snrDb: number) =>
      (await listener.recognize((await say('medic fifteen is transporting', 'awb', { snrDb })).samples))
        .confidence;
    expect(await confidenceAt(-5)).toBeLessThan((await confidenceAt(25)) - 0.1);
  });
});
