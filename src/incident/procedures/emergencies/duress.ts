import type { Fact } from '../../../language/reading/facts.js';
import { acknowledge, alarmsAt, attach, raise, settle } from '../../core/alarms.js';
import type { Procedure } from '../../core/context.js';
import { affirms, factsOf, report, sourceOf, speakerTitle, unitsOf, type Line } from '../../core/line.js';
import { offerPrompts } from '../dispatch/prompts.js';

const NUMBERED_PLACE = /^(apartment|apt|room|suite|lot|number|building|space|box|marker|route|highway)$/;

/** A code for a crew in danger from people. Nothing is said on the air, where the attacker may be listening. */
export const duress: Procedure = {
  name: 'duress',
  hear(desk, line) {
    const open = alarmsAt(desk, line, 'duress');
    const isClear = line.confidence >= desk.rules.profile.confidence.mayday;
    const code = isClear ? line.message.facts.find((fact) => isDuress(line, fact)) : undefined;
    const isStaff = line.speaker.role === 'dispatcher' || line.speaker.role === 'command' || affirms(line);
    if (code && !(isStaff && open.length > 0)) {
      const unit = unitsOf(line, code)[0] ?? line.speaker.unit ?? line.message.units[0] ?? null;
      const same = open.find((alarm) => alarm.unit === unit || unit === null);
      if (same) return attach(same, line.id);
      const summary = `Distress code from ${unit ?? 'an unknown unit'}: ${code.piece.text.toUpperCase()}`;
      const alarm = raise(desk, line, { kind: 'duress', unit, summary, ...sourceOf(line) });
      report(desk, line, { kind: 'duress', unit, summary: 'distress code', alarm: alarm.id });
      offerPrompts(desk, alarm, ['duress'], alarm.id);
      line.facts = line.facts.filter(({ kind }) => kind === 'status');
      return;
    }
    for (const alarm of open) {
      if (
        desk.atMs < alarm.raisedMs ||
        line.facts.length + Number(affirms(line)) === 0 ||
        line.uncertain ||
        line.overOwnVoice
      )
        continue;
      const isDesk = line.speaker.role === 'dispatcher' || line.speaker.role === 'command';
      const resumes = factsOf(line, 'condition', 'statement', 'order').some(
        ({ value }) => value === 'normal',
      );
      const isSecure = factsOf(line, 'welfare').some(
        ({ value, piece }) => value === 'ok' && piece.text !== 'ok',
      );
      const isAboutIt = alarm.unit === null || line.message.units.includes(alarm.unit);
      if ((isDesk && resumes) || (isSecure && (isAboutIt || line.speaker.unit === alarm.unit)))
        settle(desk, alarm, speakerTitle(line));
      else if (isDesk && affirms(line) && (isAboutIt || code)) acknowledge(desk, alarm, speakerTitle(line));
    }
  },
};

function isDuress({ message: { pieces, call } }: Line, { kind, mood, piece }: Fact): boolean {
  if (kind !== 'duress' || /negated|conditional/.test(mood)) return false;
  const [before, after] = [pieces[pieces.indexOf(piece) - 1], pieces[pieces.indexOf(piece) + 1]];
  if (piece.phrase!.direct) return before?.type === 'unit';
  if (piece.pause === 'none' && NUMBERED_PLACE.test(before?.text ?? '')) return false;
  // "On scene, ten thirty three" gives the time of day.
  const mayBeTime =
    /^[01]\d-\d\d$/.test(piece.text) && piece.tokens[0]!.spoken === true && after === undefined;
  return (
    !(
      mayBeTime &&
      (before?.phrase?.kind === 'status' ||
        before?.phrase?.kind === 'benchmark' ||
        call.from?.role === 'dispatcher')
    ) && mood !== 'question'
  );
}
