import { namesIn, withoutNames } from '../../../language/reading/names.js';
import { readMessage } from '../../../language/reading/message.js';
import { findUnit, incidentAt, unitsOn } from '../../core/board.js';
import { channelOf, MINUTE_MS, type Desk, type Procedure } from '../../core/context.js';
import { inWords, isLive, type Line } from '../../core/line.js';
import { clockTime, isHeld, sayNow } from '../../core/voice.js';

/** Hands-free questions, spoken to the assistant by name. */
export const questions: Procedure = {
  name: 'questions',
  hear(desk, line) {
    if (line.to?.role !== 'assistant' || line.uncertain || !isLive(line)) return;
    line.facts = line.facts.filter(({ kind }) => kind === 'timer');
    if (line.facts.length > 0 || line.message.facts.some(({ kind }) => kind === 'mayday')) return;
    // A held channel belongs to the emergency, so the answer goes only to the dispatcher.
    sayNow(desk, line, answerTo(desk, line), { local: isHeld(desk, line.channel) || undefined }, 'routine');
  },
};

function answerTo(desk: Desk, line: Line): string {
  const { details, body } = line.message;
  const incident = incidentAt(desk, line);
  const named = body.filter(({ type }) => type === 'unit').map(({ text }) => text);
  if (details['ask-repeat']) return lastMessage(desk, line);
  if (details['ask-missing']) {
    if (!incident?.rollCall) return 'There has been no roll call.';
    const missing = Object.values(incident.rollCall.units).filter(({ state }) => state !== 'answered');
    return missing.length > 0
      ? `The roll call is still waiting for ${missing.map(({ unit }) => unit).join(' and ')}.`
      : 'Every unit has answered the roll call.';
  }
  if (named.length > 0) return named.map((unit) => statusOf(desk, unit)).join(' ');
  if (details['ask-on-scene']) {
    const present = incident ? unitsOn(desk, incident).filter(({ status }) => status === 'on-scene') : [];
    return present.length > 0
      ? `The log shows on scene: ${present.map(({ name }) => name).join(', ')}.`
      : 'The log shows no unit on scene.';
  }
  if (details['ask-elapsed']) {
    const minutes = incident && Math.floor((desk.atMs - incident.openedMs) / MINUTE_MS);
    return minutes === undefined
      ? 'No incident is open.'
      : `The incident has run for ${minutes} ${minutes === 1 ? 'minute' : 'minutes'}.`;
  }
  return "I can give a unit's status, the units on scene, the roll call, the elapsed time or the last message.";
}

function statusOf(desk: Desk, name: string): string {
  const unit = findUnit(desk.state, name);
  if (!unit?.status) return `The log has no status for ${name}.`;
  const work = [unit.assignment, unit.location]
    .filter(Boolean)
    .map((part) => `, ${part}`)
    .join('');
  return `The log shows ${name} ${inWords(unit.status)} since ${clockTime(desk, unit.sinceMs!)}${work}.`;
}

function lastMessage(desk: Desk, line: Line): string {
  const last = channelOf(desk, line.channel).lastWords;
  if (!last) return 'There has been no message.';
  const words = withoutNames(last.text, namesIn(desk.rules, readMessage(desk.rules, last.text)));
  return `The last message was${last.unit ? ` from ${last.unit}` : ''}: ${words}`;
}
