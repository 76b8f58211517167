import { z } from 'zod';
import {
  idOf,
  idsOf,
  isPlausibleTime,
  labelOf,
  listedTurn,
  MAX_TURNS,
  radioOf,
  systemsOf,
  turnsOf,
  type Call,
  type ListedTurn,
} from '../call.js';

type Fields = ReadonlyMap<string, string>;

const turnList = z.array(listedTurn).catch([]);

/** Talkgroup 0 is SDRTrunk's "unknown". It would not send that call again, so it counts as present. */
export function hasTalkgroup(fields: Fields): boolean {
  return /^\d+$/.test(fields.get('talkgroup') ?? fields.get('talkgroupId') ?? '');
}

/** Undefined when the form has no usable time. As in Rdio Scanner, other values that do not parse are ignored. */
export function callOfForm(fields: Fields): Call | undefined {
  const first = (...names: string[]): string | undefined =>
    names.map((name) => fields.get(name)).find(Boolean);
  const startMs = startOf(fields);
  if (startMs === undefined) return undefined;
  const turns = turnsOf(startMs, speakersOf(fields), turnList.parse(jsonOf(fields.get('frequencies'))));
  const radio = radioOf(first('source', 'unit'));
  if (turns.length === 1 || turns.every((turn) => turn.radio === undefined)) {
    turns[0].radio ??= radio;
    turns[0].alias ??= labelOf(fields.get('talkerAlias'));
  }
  return {
    systems: systemsOf(first('system', 'systemId'), fields.get('systemLabel')),
    talkgroup: idOf(first('talkgroup', 'talkgroupId')),
    patches: idsOf(jsonOf(first('patches', 'patched_talkgroups'))),
    frequencyHz: idOf(fields.get('frequency')),
    label: labelOf(fields.get('talkgroupLabel')) ?? labelOf(fields.get('talkgroupName')),
    turns,
  };
}

function startOf(fields: Fields): number | undefined {
  const dateTime = fields.get('dateTime') ?? '';
  const readings = [
    Number(fields.get('timestamp')),
    /^\d+(\.\d+)?$/.test(dateTime) ? 1000 * Number(dateTime) : NaN,
    /^\d{13}$/.test(dateTime) ? Number(dateTime) : NaN,
    /^\d{4}-\d\d-\d\d[T ].*(Z|[+-]\d\d:\d\d)$/i.test(dateTime) ? Date.parse(dateTime) : NaN,
  ];
  return readings.find(isPlausibleTime);
}

function jsonOf(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

function speakersOf(fields: Fields): ListedTurn[] {
  const sources = fields.get('sources') ?? '';
  const listed = turnList.parse(jsonOf(sources) ?? salvageSources(sources));
  if (listed.length > 0) return listed;
  const units = turnList.parse(jsonOf(fields.get('units')));
  return turnList.parse(units.map(({ id, offset, label }) => ({ src: id, pos: offset, tag: label })));
}

/** trunk-recorder does not escape aliases, so a quote or a backslash in one breaks the JSON. */
function salvageSources(text: string): unknown[] {
  return text
    .split(/\{(?=\s{0,8}"(?:pos|src)")/, MAX_TURNS)
    .slice(1)
    .map((entry) => entry.slice(0, 500))
    .map((entry) => ({
      pos: Number(/"pos"\s*:\s*([\d.]+)/.exec(entry)?.[1]),
      src: /"src"\s*:\s*(-?\d+)/.exec(entry)?.[1],
      tag: /"tag"\s*:\s*"(.*)"\s*\}/.exec(entry)?.[1],
    }));
}
