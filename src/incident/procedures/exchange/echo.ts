import { namesIn, withoutNames } from '../../../language/reading/names.js';
import { incidentAt } from '../../core/board.js';
import { channelOf, MINUTE_MS, SECOND_MS, type Desk, type Procedure } from '../../core/context.js';
import { isFromCommand, isLive, speakerTitle, type Line } from '../../core/line.js';
import { sayRoutine, toneOf, worded } from '../../core/voice.js';
import type { ReportEvent } from '../../events.js';

/** A dispatcher who read something back this lately is expected to do so again. */
const DISPATCHER_PRESENT_MS = 10 * MINUTE_MS;
const MAX_ECHO_LENGTH = 400;

/** Adds words to the line's readback, unless the profile leaves this report alone. `tags` are further names for it. */
export function addEcho(
  desk: Desk,
  line: Line,
  event: ReportEvent,
  words: string,
  tags: string[] = [],
): void {
  const { skip, onlyFromCommand, skipOnMultiUnitCalls } = desk.rules.profile.echo;
  const names = [event.kind, event.status, event.benchmark, event.value, ...tags];
  const isIn = (list: string[]): boolean => list.some((name) => names.includes(name));
  const isForOthers =
    line.to !== null && ['unit', 'command', 'sector'].includes(line.to.role) && event.kind !== 'command';
  const isMultiUnit =
    Object.keys(incidentAt(desk, line)?.units ?? {}).length > 1 && incidentAt(desk, line)!.dispatched;
  if (isForOthers || line.speaker.role === 'dispatcher' || isIn(skip)) return;
  if ((isIn(onlyFromCommand) && !isFromCommand(desk, line)) || (isIn(skipOnMultiUnitCalls) && isMultiUnit))
    return;
  event.needsEcho = true;
  line.echo.push(words);
}

/** Puts the speaker's name ahead of the first words of an echo. */
export function named(line: Line, words: string): string {
  return line.echo.length > 0 || line.speaker.role === 'unknown' ? words : `${speakerTitle(line)}, ${words}`;
}

/** Names the speaker once for a run of its own reports. */
function joined(parts: string[], name: string): string {
  const isOwn = (part: string | undefined): boolean => part?.startsWith(`${name} `) ?? false;
  return parts
    .map((part, index) => (isOwn(part) && isOwn(parts[index - 1]) ? part.slice(name.length + 1) : part))
    .join(', ');
}

/** Reads back what the line reported, with the time, unless the human dispatcher does so first. */
export const echo: Procedure = {
  name: 'echo',
  hear(desk, line) {
    if (!isLive(line)) return;
    const { rules } = desk;
    const key = `echo:${line.id}`;
    const isRepeated = desk.events.some((event) => event.type === 'echo' && event.transmission === line.id);
    if (isRepeated) return;
    if (line.uncertain && line.echo.length === 0) {
      const mattered = line.message.facts.some(
        ({ kind, mood }) => mood === 'statement' && (kind === 'status' || kind === 'benchmark'),
      );
      const unit = line.radioOwner?.unit ?? null;
      if (mattered && rules.onAirChannels.includes(line.channel))
        sayRoutine(desk, line, 'say-again', worded(desk, line, 'sayAgain', { unit }));
      return;
    }
    const rebroadcast = line.sizeUp !== null && rules.profile.echo.repeatFirstSizeUp;
    const parts = [...new Set(rebroadcast && line.echo.length === 0 ? [line.sizeUp!] : line.echo)];
    if (parts.length === 0) return;
    const message = withoutNames(joined(parts, speakerTitle(line)), namesIn(rules, line.message)).slice(
      0,
      MAX_ECHO_LENGTH,
    );
    const address = incidentAt(desk, line)?.address ?? null;
    const unit =
      line.speaker.unit !== null && !message.includes(line.speaker.unit) ? line.speaker.unit : null;
    const words = rebroadcast
      ? worded(desk, line, 'sizeUp', { unit, address, message })
      : worded(desk, line, 'readback', { message });
    const tone = rebroadcast ? toneOf(desk, rules.profile.echo.sizeUpTone) : undefined;
    const { dispatcherEchoedMs } = channelOf(desk, line.channel);
    const waits =
      dispatcherEchoedMs !== null &&
      desk.atMs - dispatcherEchoedMs <= DISPATCHER_PRESENT_MS &&
      line.to?.role !== 'assistant';
    const notBeforeMs = desk.atMs + (waits ? rules.profile.echo.waitForDispatcherSeconds * SECOND_MS : 0);
    sayRoutine(
      desk,
      line,
      key,
      words.charAt(0).toUpperCase() + words.slice(1),
      { tone, transmission: line.id },
      notBeforeMs,
    );
  },
};
