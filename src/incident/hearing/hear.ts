import { readableText } from '../../language/readable.js';
import { hasCue } from '../../language/reading/message.js';
import { incidentAt, unitOf } from '../core/board.js';
import { channelOf, definedOnly, emit, placeOf, type Desk } from '../core/context.js';
import { boardOf, own } from '../core/draft.js';
import { differences } from '../core/json.js';
import type { Line } from '../core/line.js';
import type { Board, Speaker } from '../core/state.js';
import type { TransmissionEvent } from '../events.js';
import type { HeardInput } from '../inputs.js';
import { PROCEDURES } from '../procedures/all.js';
import { readLine } from './read-line.js';
import { inPlay } from './speaker.js';

const MAX_LINES_KEPT = 200;
const MAX_INCIDENT_CHANNELS = 16;

/** Logs a transmission and runs every procedure on it. `before` is the board as the step found it. */
export function hear(desk: Desk, input: HeardInput, before: Board): void {
  const { line, implied } = readLine(desk, input);
  const text = readable(desk, input);
  const event: TransmissionEvent = emit(desk, line, {
    type: 'transmission',
    id: input.id,
    text,
    confidence: input.confidence,
    unit: null,
    seconds: Math.max(0, input.endMs - input.startMs) / 1000,
    hasAudio: input.hasAudio ?? false,
    heard: text === input.text ? undefined : input.text,
    radio: line.radio ?? undefined,
    signalling: input.signalling?.length ? input.signalling : undefined,
    encrypted: input.encrypted || undefined,
    unheard: input.unheard || input.encrypted || undefined,
    late: input.late || undefined,
    ownVoice: line.overOwnVoice || undefined,
  });
  runProcedures(desk, line, implied, before);
  // The procedures have since learned more about the line.
  const learned = {
    unit: line.speaker.unit,
    incident: line.incident ?? undefined,
    drill: line.drill || incidentAt(desk, line)?.drill || undefined,
    to: line.to ? titleOf(line.to) : undefined,
    dispatcher: line.speaker.role === 'dispatcher' || undefined,
    confirms: line.confirms ?? undefined,
    uncertain: line.uncertain || input.unheard || undefined,
  };
  Object.assign(event, definedOnly(learned));
  desk.state.spots = desk.state.spots.filter(({ transmission }) => transmission !== input.id);
  if (line.message.tokens.length === 0 || line.overOwnVoice || line.late || line.to?.role === 'assistant')
    return;
  const understood = line.facts.length > 0;
  channelOf(desk, line.channel).lastWords = {
    text: text.slice(0, 400),
    unit: line.speaker.unit,
    atMs: desk.atMs,
    understood,
  };
}

/** Runs the procedures, and remembers what they changed so that a correction can undo it. */
export function runProcedures(desk: Desk, line: Line, implied: Speaker, before: Board): void {
  const firstEvent = desk.events.length;
  for (const procedure of PROCEDURES) procedure.hear?.(desk, line);
  noteActivity(desk, line);
  const reports = desk.events.slice(firstEvent).filter((event) => event.type === 'report');
  const record = {
    ...placeOf(line),
    id: line.id,
    atMs: desk.atMs,
    radio: line.radio,
    implied,
    reports: reports.map(({ unit, summary }) => ({ unit, summary })),
    ...differences(boardOf(before), boardOf(desk.state)),
  };
  desk.state.lines = [...desk.state.lines.filter(({ id }) => id !== line.id), record].slice(-MAX_LINES_KEPT);
}

function noteActivity(desk: Desk, line: Line): void {
  const channel = channelOf(desk, line.channel);
  channel.activeMs = Math.max(channel.activeMs, desk.atMs);
  if (line.uncertain || line.overOwnVoice) return;
  const incident = incidentAt(desk, line);
  if (incident) {
    incident.activeMs = Math.max(incident.activeMs, desk.atMs);
    const isNew = !incident.channels.includes(line.channel);
    if (isNew && incident.channels.length < MAX_INCIDENT_CHANNELS) incident.channels.push(line.channel);
  }
  if (line.speaker.unit === null) return;
  const unit = unitOf(desk, line.speaker.unit, line.channel);
  if (desk.atMs >= (unit.heardMs ?? 0)) Object.assign(unit, { heardMs: desk.atMs, channel: line.channel });
  if (line.radio === null || unit.radio === line.radio || !namesItself(line)) return;
  for (const [slot, { radio }] of Object.entries(desk.state.units))
    if (radio === line.radio) own(desk, 'units', slot)!.radio = null;
  unit.radio = line.radio;
}

/** "Engine 4 on scene" counts, unless something in it suggests the dispatcher's readback. */
function namesItself({ speaker, message, facts, confirms, radioOwner }: Line): boolean {
  if (speaker.role !== 'unit') return false;
  const reportsStatus = facts.some(({ kind, mood }) => kind === 'status' && mood === 'statement');
  const mayBeReadback = confirms !== null || hasCue(message, 'time', 'copy', 'you');
  const isOnlyName = message.call.from?.role === 'unit' && message.units.length === 1 && radioOwner === null;
  return message.call.explicit || (isOnlyName && reportsStatus && !mayBeReadback);
}

function titleOf({ role, name }: NonNullable<Line['to']>): string {
  if (role === 'command') return `${name} Command`.trim();
  return name || (role === 'everyone' ? 'All units' : role === 'assistant' ? 'Assistant' : 'Dispatch');
}

/** A recognizer's bare words get their units and numbers written as in the log. Typed text stays as it is. */
function readable(desk: Desk, { text, confidence, hasAudio }: HeardInput): string {
  return hasAudio === true || confidence < 1 ? readableText(desk.rules, text, inPlay(desk)) : text;
}
