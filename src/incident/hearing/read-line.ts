import { readMessage } from '../../language/reading/message.js';
import type { Spotting } from '../../speech/recognizer.js';
import { incidentAt } from '../core/board.js';
import type { Desk } from '../core/context.js';
import type { Line } from '../core/line.js';
import type { Speaker } from '../core/state.js';
import type { HeardInput } from '../inputs.js';
import { isDoubtful } from './doubt.js';
import { findOwnVoice } from './own-voice.js';
import { routeToIncident } from './routing.js';
import { expectedSpeaker, inPlay, lastUserOf, NOBODY, radioOwner, resolveSpeaker } from './speaker.js';

const MAX_ALTERNATIVES = 5;
/** Below this, a reading is only what the search tried on its way. */
const FAINTEST_SHARE = 0.1;
const NOTHING_SPOTTED: Spotting = { mayday: 'none', emergencyTraffic: 'none' };

/** Puts a transmission in its context. `remembered` is the speaker implied when a corrected line was first heard. */
export function readLine(
  desk: Desk,
  input: HeardInput,
  remembered?: Speaker,
): { line: Line; implied: Speaker } {
  const { rules } = desk;
  const { channel, confidence, signalling = [], late = false } = input;
  const own = remembered ? null : findOwnVoice(desk, channel, input.text, input.duringOwnEcho);
  const message = readMessage(rules, own?.rest ?? input.text, inPlay(desk));
  const others = (own ? [] : (input.alternatives ?? []))
    .slice(0, MAX_ALTERNATIVES)
    .filter(({ text }) => text !== input.text);
  const readings = others.map((other) => ({
    ...other,
    message: readMessage(rules, other.text, inPlay(desk)),
  }));
  const credible = readings
    .filter((other) => other.confidence >= rules.profile.confidence.alternative)
    .map((other) => other.message);
  const doubtful = message.tokens.length > 0 && isDoubtful(rules, message, confidence, credible);

  const bursts = signalling.filter((signal) => signal.kind === 'mdc-1200');
  const radio =
    input.radio ?? (bursts.find(({ meaning }) => meaning === 'emergency') ?? bursts[0])?.radio ?? null;
  const owner = radioOwner(desk, radio, input.radioAlias);
  const expected =
    late || remembered || message.tokens.length === 0
      ? null
      : expectedSpeaker(desk, channel, message, input.startMs);
  const implied = remembered ?? owner ?? lastUserOf(desk, radio) ?? expected?.speaker ?? NOBODY;
  const { speaker, to } = resolveSpeaker(message, owner, implied);
  const incident = routeToIncident(desk, channel, message, speaker);
  const { mayday, emergencyTraffic } = input.spotted ?? NOTHING_SPOTTED;

  const line: Line = {
    id: input.id,
    channel,
    incident: incident?.id ?? null,
    message,
    facts: doubtful || own ? [] : message.facts,
    confidence,
    alternatives: credible,
    faintAlternatives: readings
      .filter((other) => other.confidence >= FAINTEST_SHARE)
      .map((other) => other.message),
    speaker: { ...speaker },
    radioOwner: owner,
    to: to ?? (speaker === expected?.speaker ? expected.to : null),
    radio,
    startMs: input.startMs,
    spotted: {
      mayday: own?.saidMayday ? 'none' : mayday,
      emergencyTraffic: own?.saidEmergency ? 'none' : emergencyTraffic,
    },
    button: input.emergency === true || bursts.some(({ meaning }) => meaning === 'emergency'),
    signalling: own ? [] : signalling,
    late,
    corrected: remembered !== undefined,
    overOwnVoice: own !== null,
    uncertain: own ? message.tokens.length > 2 : doubtful,
    confirms: null,
    echo: [],
    sizeUp: null,
  };
  if (speaker.role === 'command') line.speaker.unit ??= incidentAt(desk, line)?.command?.unit ?? null;
  return { line, implied };
}
