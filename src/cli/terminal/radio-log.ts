import type { AlarmEvent, TransmissionEvent } from '../../incident/events.js';
import type { LocalTime } from '../../outputs/report/local-time.js';
import type { ReplayEvent } from '../../replay/replay.js';
import { printable } from '../printable.js';
import { describeSignalling } from './describe-signalling.js';
import { wrap, type Style } from './style.js';

const CLOCK_WIDTH = 10;
const WHO_WIDTH = 15;
const MIN_WORDS_WIDTH = 30;

type Paint = (text: string) => string;

/** Turns events into the lines of the log: time, who, and then words or meaning. */
export class RadioLog {
  private date: string;
  private lastSummary?: string;
  private heading?: string;
  private channel?: string;

  constructor(
    private readonly style: Style,
    private readonly localTime: LocalTime,
  ) {
    this.date = localTime.date(Date.now());
  }

  linesOf(event: ReplayEvent): string[] {
    const { cyan, green, magenta, dim, bold } = this.style.colours;
    if (this.repeatsLastLine(event)) return [];
    const heading = this.headingBefore(event);
    const row = (who: string, text: string, paint: Paint): string[] => [
      ...heading,
      ...this.row(this.localTime.clock(event.time), who, text, paint, paint),
    ];
    const meaning = (text: string): string[] => [...heading, ...this.row('', '', `→ ${text}`, green)];
    switch (event.type) {
      case 'transmission':
        return [...heading, ...this.transmission(event)];
      case 'report': {
        const unit = event.unit && !event.summary.includes(event.unit) ? `${event.unit}: ` : '';
        return meaning(unit + event.summary);
      }
      case 'echo':
        return row('Readback', event.text ? `“${event.text}”` : '♪ tone', cyan);
      case 'alarm':
        return row(
          event.state === 'raised' ? '!! ALARM' : event.state.toUpperCase(),
          describeAlarm(event),
          this.paintOf(event),
        );
      case 'reminder':
        return row('Reminder', event.summary, magenta);
      case 'incident':
        if (event.state === 'closed') return row('Closed', event.summary, bold);
        return meaning(event.state === 'opened' ? `opened: ${event.summary}` : event.summary);
      case 'action':
        return row(event.by, event.summary, dim);
    }
  }

  /** An alarm or incident often comes with a report or reminder in the very same words. */
  private repeatsLastLine(event: ReplayEvent): boolean {
    const repeats =
      (event.type === 'report' || event.type === 'reminder') && event.summary === this.lastSummary;
    if (event.type === 'alarm' || event.type === 'incident') this.lastSummary = event.summary;
    if (event.type === 'transmission') this.lastSummary = undefined;
    return repeats;
  }

  private transmission(event: TransmissionEvent & ReplayEvent): string[] {
    const { bold, dim, yellow } = this.style.colours;
    const clock = this.localTime.clock(event.time);
    const who = event.unit ?? (event.dispatcher ? 'Dispatch' : event.radio ? `radio ${event.radio}` : '');
    const signals = (event.signalling ?? []).map((found) => `♪ ${describeSignalling(found)}`);
    const notes = [
      event.radio && (event.unit || event.dispatcher) ? `radio ${event.radio}` : '',
      event.uncertain && event.text ? 'unsure: listen to this one' : '',
      event.late ? 'late' : '',
      event.drill ? 'drill' : '',
    ].filter(Boolean);
    const nothing = event.encrypted
      ? '(encrypted: not heard)'
      : event.unheard
        ? '(not heard)'
        : signals.length > 0
          ? ''
          : '(no words)';
    const parts: [string, Paint][] = signals.map((signal) => [signal, yellow]);
    const words = [event.text || nothing, notes.length > 0 ? `[${notes.join('; ')}]` : '']
      .filter(Boolean)
      .join(' ');
    if (words) parts.push([words, event.text && !event.uncertain ? String : dim]);
    return parts.flatMap(([text, paint], index) =>
      index === 0 ? this.row(clock, who, text, paint, bold) : this.row('', '', text, paint),
    );
  }

  /** A rule names the channel whenever it changes; for a transmission, also the talkgroup or file, and a date other than today. */
  private headingBefore(event: ReplayEvent): string[] {
    const date = this.localTime.date(event.time);
    const newDay = date !== this.date;
    const isNamed =
      event.type === 'transmission' ? this.heading === placeOf(event) : this.channel === event.channel;
    if (isNamed && !newDay) return [];
    const first = this.heading === undefined;
    [this.date, this.heading, this.channel] = [date, placeOf(event), event.channel];
    const rule = `── ${printable([newDay ? date : '', this.heading].filter(Boolean).join(' · '))} `;
    return [
      ...(first ? [] : ['']),
      this.style.colours.dim(rule.padEnd(Math.min(this.style.columns, 78), '─')),
    ];
  }

  private row(clock: string, who: string, text: string, paint: Paint, paintWho: Paint = String): string[] {
    const name = printable(who);
    const gap = ' '.repeat(Math.max(1, WHO_WIDTH - name.length));
    const lead = this.style.colours.dim(clock.padEnd(CLOCK_WIDTH)) + (name && paintWho(name)) + gap;
    const width = Math.max(
      MIN_WORDS_WIDTH,
      this.style.columns - CLOCK_WIDTH - Math.max(WHO_WIDTH, name.length + 1),
    );
    const indent = ' '.repeat(CLOCK_WIDTH + WHO_WIDTH);
    return wrap(printable(text), width).map((line, index) => (index === 0 ? lead : indent) + paint(line));
  }

  private paintOf({ kind, state }: AlarmEvent): Paint {
    const { bold, bgRed, whiteBright, red, yellow, green } = this.style.colours;
    if (state === 'cleared') return green;
    if (state === 'acknowledged') return yellow;
    if (kind === 'mayday') return (text) => bgRed(whiteBright(bold(text)));
    return (text) => bold(red(text));
  }
}

function placeOf({ channel, talkgroup, file }: ReplayEvent): string {
  if (talkgroup === undefined) return file ? `${channel} · ${file}` : channel;
  return channel.includes(String(talkgroup)) ? channel : `${channel} · talkgroup ${talkgroup}`;
}

function describeAlarm({ kind, summary }: AlarmEvent): string {
  const name = kind.replaceAll('-', ' ');
  return summary.toLowerCase().includes(name) ? summary : `${name.toUpperCase()}: ${summary}`;
}
