import { idOf, idsOf, labelOf, radioOf, systemsOf, type Call } from '../call.js';
import type { AudioTags } from './tags.js';
import { fromWallTime } from './wall-time.js';

/** Takes what it can from SDRTrunk's tags, and the rest from the file's name. */
export function callOfSdrTrunk(
  stem: string,
  { values: tags, seconds }: AudioTags,
  timeZone: string,
  modifiedMs: number,
): Call | undefined {
  const comment = (key: string): string | undefined =>
    new RegExp(`(?:^|;)${key}:([^;]*)`).exec(tags.COMM ?? tags.ICMT ?? '')?.[1];
  const named = /^\d{8}_\d{6}/.exec(stem)?.[0];
  const isTagged = (tags.TCON ?? tags.IGNR) === 'Scanner Audio' || comment('Date') !== undefined;
  if (!named && !isTagged) return undefined;
  const writtenMs = [comment('Date'), tags.TDRC, tags.ICRD, named]
    .filter((time) => /\d\d:?\d\d:?\d\d(\.\d+)?$/.test(time ?? ''))
    .map((time) => fromWallTime(time!, timeZone, modifiedMs))
    .find(Boolean);
  if (!writtenMs) return undefined;

  const to = tags.TIT2 ?? tags.INAM ?? /_TO_(.*?)(?:_FROM_|_TONES_|_V\d+$|$)/.exec(stem)?.[1] ?? '';
  const [, from = /_FROM_(\d+)/.exec(stem)?.[1], alias] =
    /^(\d+)\S*\s*(.*)/.exec(tags.TPE1 ?? tags.IART ?? '') ?? [];
  const talkgroup = idOf(/^(?:P[:_]?)?(\d+)/.exec(to)?.[1]);
  return {
    systems: systemsOf(tags.TIT1 ?? tags.ISBJ ?? comment('System')),
    talkgroup,
    patches: idsOf(/^P[^"[]*\[([^\]]*)\]/.exec(to)?.[1]?.match(/\d+/g)),
    frequencyHz: idOf(comment('Frequency')),
    // With a talkgroup, the "channel" tag names the control channel, which every talkgroup shares.
    label: labelOf(talkgroup ? /"([^"]*)"/.exec(to)?.[1] : (tags.TALB ?? tags.IPRD ?? comment('Name'))),
    // The file is written, and dated, once the call is over.
    turns: [
      {
        offsetSeconds: 0,
        startMs: Math.round(writtenMs - 1000 * seconds),
        radio: radioOf(from),
        alias: labelOf(alias),
      },
    ],
  };
}
