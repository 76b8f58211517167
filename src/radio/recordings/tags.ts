import { isRecord } from '../../common/loose-names.js';

export interface AudioTags {
  /** By ID3 frame or RIFF INFO name. */
  values: Record<string, string>;
  seconds: number;
}

export async function readTags(path: string): Promise<AudioTags> {
  const { parseFile } = await import('music-metadata');
  try {
    const { native, format } = await parseFile(path, { duration: true, skipCovers: true });
    const entries = Object.values(native)
      .flat()
      .map(({ id, value }): [string, string] => [id, String(isRecord(value) ? value.text : value)]);
    return {
      values: Object.fromEntries(entries),
      seconds: Number.isFinite(format.duration) ? format.duration! : 0,
    };
  } catch {
    // Whether the audio itself is sound is for the decoder to say.
    return { values: {}, seconds: 0 };
  }
}
