import { z } from 'zod';
import { describeError, InputError } from '../../common/input-error.js';
import { idOf, idsOf, isPlausibleTime, labelOf, listedTurn, systemsOf, turnsOf, type Call } from '../call.js';

const flag = z
  .unknown()
  .optional()
  .transform((value) => value === true || Number(value) === 1);
const number = z.number().nonnegative().optional().catch(undefined);
const list = z.array(listedTurn).catch([]);

const sidecar = z.looseObject({
  start_time: z.number().refine((seconds) => isPlausibleTime(1000 * seconds)),
  start_time_ms: z.number().refine(isPlausibleTime).optional().catch(undefined),
  call_length: number,
  call_length_ms: number,
  emergency: flag,
  encrypted: flag,
  srcList: list,
  freqList: list,
});

const MAX_UNHEARD_SECONDS = 3600;

/** Reads the JSON that trunk-recorder writes beside a call. */
export function callOfSidecar(json: string, place: string): Call {
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch (error) {
    throw new InputError(place, `not valid JSON: ${describeError(error)}`);
  }
  const { data: call } = sidecar.safeParse(data);
  if (!call) throw new InputError(place, 'not a trunk-recorder call: it has no start_time in Unix seconds');
  const seconds = call.call_length_ms === undefined ? call.call_length : call.call_length_ms / 1000;
  return {
    systems: systemsOf(call.short_name),
    talkgroup: idOf(call.talkgroup),
    patches: idsOf(call.patched_talkgroups),
    frequencyHz: idOf(call.freq),
    label: labelOf(call.talkgroup_tag) ?? labelOf(call.talkgroup_description),
    turns: turnsOf(call.start_time_ms ?? 1000 * call.start_time, call.srcList, call.freqList),
    seconds: Math.min(MAX_UNHEARD_SECONDS, seconds ?? 0),
    emergency: call.emergency || call.srcList.some(({ emergency }) => emergency === 1),
    encrypted: call.encrypted,
  };
}

/** The little that the default file name says, for a call whose JSON was not kept. */
export function callOfTrunkRecorderName(stem: string): Call | undefined {
  const [, talkgroup, start, frequency] =
    /(?:^|-)(\d+)-(\d{10}(?:\.\d{1,3})?)_(\d{7,10})(?:\.\d)?(?:-call_\d+)?$/.exec(stem) ?? [];
  if (!start) return undefined;
  const startMs = Math.round(1000 * Number(start));
  return { talkgroup: idOf(talkgroup), frequencyHz: idOf(frequency), turns: [{ offsetSeconds: 0, startMs }] };
}
