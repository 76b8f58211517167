import type { Hearing, Spotter, Spotting } from '../recognizer.js';

/** The extra spotter can add evidence of a mayday. It can neither remove any nor delay a sure one. */
export function withExtraSpotter(hearing: Hearing, extra: Spotter): Hearing {
  const strengthened = async (own: Spotting, second: Promise<Spotting>): Promise<Spotting> => {
    if (own.mayday === 'strong') return own;
    const { mayday } = await second;
    return mayday === 'none' ? own : { ...own, mayday };
  };
  return {
    async spot(audio) {
      const second = extra.spot(audio);
      return strengthened(await hearing.spot(audio), second);
    },
    async recognize(audio, options) {
      const recognition = await hearing.recognize(audio, options);
      if (!recognition.spotted) return recognition;
      return { ...recognition, spotted: await strengthened(recognition.spotted, extra.spot(audio)) };
    },
    async close() {
      await Promise.all([hearing.close(), extra.close()]);
    },
  };
}
