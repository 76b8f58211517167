import { InputError } from '../common/input-error.js';
import type { Config } from '../config/config.js';
import { loadRules } from '../config/rules.js';
import type { ReadbackEvent } from '../incident/events.js';
import type { Rules } from '../language/rules.js';
import { strongest } from '../pipeline/evidence.js';
import { Pipeline } from '../pipeline/pipeline.js';
import { Batch, type BatchOptions } from '../replay/batch.js';
import { FileSegments } from '../replay/file-segments.js';
import { mapInOrder } from '../replay/in-order.js';
import type { PipelineSettings } from '../replay/virtual-pipeline.js';
import { withoutTones } from '../signal/signalling.js';
import { createHearing } from '../speech/hearing.js';
import type { Hearing } from '../speech/recognizer.js';
import { liveWindowsOf } from '../speech/windows.js';
import { findLabelFile, readLabels, type Label } from './labels.js';
import type { Outcome, Scored } from './score.js';

export interface EvaluateOptions extends Omit<PipelineSettings, 'hearing'>, BatchOptions {
  config: Config;
  /** By default, the label file in the folder. */
  labels?: string;
  /** Whether the recordings hold a mayday, where no label says. */
  mayday?: boolean;
  /** Also spots the overlapping windows that a live channel would. */
  live?: boolean;
}

const AT_ONCE = 4;

/** Runs each labelled recording through the whole pipeline, starting from an empty desk. */
export async function evaluate(folder: string, options: EvaluateOptions): Promise<Scored[]> {
  const rules = loadRules(options.config, options.profile);
  const labels = labelsOf(folder, rules, options);
  const batch = new Batch(
    labels.map(({ file }) => file),
    options,
  );
  const readable = new Set(batch.files);
  const hearing = createHearing(options.config, options.onHealth);
  const scored: Scored[] = [];
  try {
    const results = mapInOrder(
      labels.filter(({ file }) => readable.has(file)),
      AT_ONCE,
      async (label) => ({
        label,
        outcome: await outcomeOf(new FileSegments(label.file, batch), { rules, hearing, live: options.live }),
      }),
    );
    for await (const result of results) if (result.outcome.seconds > 0) scored.push(result);
  } finally {
    await hearing.close();
  }
  batch.finish();
  return scored;
}

function labelsOf(folder: string, rules: Rules, { labels, mayday }: EvaluateOptions): Label[] {
  const found = findLabelFile(folder);
  const path = labels ?? found;
  if (path)
    return readLabels(path, folder, rules).map((label) => ({ ...label, mayday: label.mayday ?? mayday }));
  if (mayday === undefined) {
    throw new InputError(
      folder,
      'there is no labels.csv; write one, or label every recording with --mayday yes or no',
    );
  }
  const batch = new Batch([folder], {});
  batch.finish();
  return batch.files.map((file) => ({ file, mayday }));
}

async function outcomeOf(
  segments: FileSegments,
  { rules, hearing, live }: { rules: Rules; hearing: Hearing; live?: boolean },
): Promise<Outcome> {
  let endMs = 0;
  const pipeline = new Pipeline({ rules, hearing, now: () => endMs });
  const events: ReadbackEvent[] = [];
  for await (const { audio, startSeconds, endSeconds } of segments) {
    endMs = Math.round(1000 * endSeconds);
    const transmission = { channel: 'main', startMs: Math.round(1000 * startSeconds), endMs, audio };
    const heard = await pipeline.hear(`t${events.length}`, transmission);
    for (const window of live ? liveWindowsOf(audio) : [])
      heard.spotted = strongest(await hearing.spot(withoutTones(window)), heard.spotted);
    events.push(...pipeline.apply(heard).events);
  }
  const alarms = events.flatMap((event) => (event.type === 'alarm' ? event.kind : []));
  return {
    seconds: segments.seconds,
    text: events.flatMap((event) => (event.type === 'transmission' && event.text) || []).join(' '),
    reports: events.flatMap((event) =>
      event.type === 'report' && event.kind === 'status' && event.status
        ? { unit: event.unit, status: event.status }
        : [],
    ),
    alarm: (['mayday', 'possible-mayday'] as const).find((kind) => alarms.includes(kind)) ?? null,
  };
}
