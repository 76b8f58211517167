import { unitOfMayday } from '../../../language/mayday.js';
import type { Fact } from '../../../language/reading/facts.js';
import { acknowledge, alarmsAt, clear, markOverdue } from '../../core/alarms.js';
import { channelOf, isWithinExchange, SECOND_MS, type Desk, type Procedure } from '../../core/context.js';
import { affirms, factsOf, speakerTitle, type Line } from '../../core/line.js';
import type { Alarm } from '../../core/state.js';
import { sayNow, toneOf, worded } from '../../core/voice.js';
import { couldBeCommand, isCommandAnswering, isSurelyCommand } from './authority.js';

const MAX_RELAYS = 6;

/** Only command acknowledges a mayday, and only command ends it. Until it answers, we tell it again. */
export const maydayAnswer: Procedure = {
  name: 'mayday-answer',
  hear(desk, line) {
    const open = alarmsAt(desk, line, 'mayday');
    if (open.length === 0) return;
    const said = factsOf(line, 'mayday', 'statement', 'order');
    const ending = said.find(({ value }) => value === 'clear');
    if (ending) {
      const ended = chosen(desk, line, open, open, ending).filter((alarm) =>
        isSurelyCommand(desk, line, alarm),
      );
      for (const alarm of ended) endMayday(desk, alarm, speakerTitle(line));
      if (ended.length === 0 && line.speaker.role !== 'dispatcher') line.uncertain = true;
      return;
    }
    const unanswered = open.filter(({ state }) => state !== 'acknowledged');
    for (const alarm of chosen(desk, line, open, unanswered, said[0])) {
      if (answers(desk, line, alarm, said, open.length === 1))
        acknowledge(desk, alarm, line.speaker.role === 'command' ? speakerTitle(line) : 'Command');
    }
  },
  alarmDue: {
    mayday(desk, alarm) {
      const { repeatSeconds, tone } = desk.rules.profile.mayday;
      markOverdue(desk, alarm);
      const location = alarm.details.location?.replace('last known: ', 'last known at ') ?? null;
      const relay = worded(desk, alarm, 'maydayRelay', { unit: alarm.unit ?? 'an unknown unit', location });
      sayNow(desk, alarm, relay, { tone: toneOf(desk, tone), alarm: alarm.id });
      if (alarm.tries < MAX_RELAYS) alarm.dueMs = desk.atMs + repeatSeconds * SECOND_MS;
    },
  },
};

export function endMayday(desk: Desk, alarm: Alarm, by: string): void {
  clear(desk, alarm, by);
  for (const pressed of alarmsAt(desk, alarm, 'emergency-button')) {
    if (
      pressed.transmissions.some((id) => alarm.transmissions.includes(id)) ||
      (pressed.unit !== null && pressed.unit === alarm.unit)
    )
      clear(desk, pressed, by);
  }
}

/** Which of the candidates a line is about. With two open and neither named, it is about neither. */
function chosen(desk: Desk, line: Line, open: Alarm[], candidates: Alarm[], said: Fact | undefined): Alarm[] {
  const { units } = line.message;
  const about = unitOfMayday(line.message);
  if (/\b(both|all) mayday/.test(said?.piece.text ?? '')) return candidates;
  const named = open.filter(({ unit }) => unit !== null && units.includes(unit));
  if (said?.value === 'clear' && named.length > 1) {
    // "Ladder 2's mayday is cleared, Engine 5 is still trapped" names two and ends one.
    return candidates.filter(
      ({ unit }) => unit === (about ?? units.find((each) => named.some((alarm) => alarm.unit === each))),
    );
  }
  if (named.length > 0) return candidates.filter((alarm) => named.includes(alarm));
  const endedUnit = channelOf(desk, line.channel).ended.mayday?.unit;
  const isAnother =
    (about !== null && candidates.every(({ unit }) => unit !== null)) ||
    (!!endedUnit && units.includes(endedUnit));
  const ofIncident =
    candidates.length > 1 && line.speaker.commandName
      ? candidates.filter(({ incident }) => incident === line.incident)
      : candidates;
  return isAnother || ofIncident.length > 1 ? [] : ofIncident;
}

function answers(desk: Desk, line: Line, alarm: Alarm, said: Fact[], isOnlyOne: boolean): boolean {
  const { call, units, details } = line.message;
  const copies = affirms(line);
  const namesCaller = alarm.unit !== null && units.includes(alarm.unit);
  if (alarm.transmissions[0] === line.id) {
    // Command that reports another crew's mayday has plainly heard it.
    return (
      said.every(({ value }) => value !== 'call') &&
      said.length > 0 &&
      (line.speaker.unit !== alarm.unit || affirms(line)) &&
      isSurelyCommand(desk, line, alarm)
    );
  }
  // "Ladder 2, Command, copy your mayday" has one possible speaker in either call order.
  const parties = [call.from, call.to];
  const isPair =
    !call.explicit &&
    parties.some((party) => party?.role === 'command') &&
    parties.some((party) => party?.name === alarm.unit);
  const mentions = said.filter(({ value }) => value !== 'call');
  if (
    isPair &&
    mentions.length > 0 &&
    (copies || mentions.some(({ piece }) => piece.text.startsWith('your')))
  )
    return couldBeCommand(desk, { ...line, speaker: { ...line.speaker, role: 'command' } }, alarm);
  if (!isCommandAnswering(desk, line, alarm)) return false;
  const doubts = line.facts.some(
    ({ kind, mood }) => kind === 'mayday' && mood !== 'statement' && mood !== 'order',
  );
  if (doubts) return false;
  if (namesCaller) return copies || said.length > 0 || details.rescue !== undefined;
  if (mentions.length > 0 || factsOf(line, 'distress').length > 0) return isOnlyOne || copies;
  // A bare "Command copies" answers whatever came just before it.
  const last = desk.state.lines.findLast(({ channel }) => channel === line.channel);
  const lastEcho = channelOf(desk, line.channel).echoes.at(-1);
  const followsRelay =
    lastEcho !== undefined &&
    /mayday/.test(lastEcho.text) &&
    lastEcho.atMs >= (last?.atMs ?? 0) &&
    isWithinExchange(desk, lastEcho.atMs, line.startMs);
  const followsCall = last !== undefined && alarm.transmissions.includes(last.id);
  const namesOthers = alarm.unit !== null && units.some((unit) => unit !== line.speaker.unit);
  return (
    copies &&
    !namesOthers &&
    (followsCall || followsRelay) &&
    (line.facts.every(({ kind }) => kind === 'distress' || kind === 'request') ||
      details.rescue !== undefined)
  );
}
