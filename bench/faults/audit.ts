import { isDeepStrictEqual } from 'node:util';
import { describeError } from '../../src/common/input-error.js';
import type { ReadbackEvent } from '../../src/incident/events.js';
import type { Channel } from '../../src/server/api/radio.js';
import { until } from '../service/until.js';
import { Night, type Extent, type Fault } from './night.js';

export interface Verdict {
  saw: string;
  calls: number;
  maydays: number;
  /** The longest wait for a `system` alarm; null when the fault calls for none. */
  slowestAlarmMs: number | null;
  /** Whatever was lost, doubled or out of order. */
  failures: string[];
}

/** Runs one fault against a new service, and then checks its log against all that it was sent. */
export async function endure(fault: Fault, extent: Extent): Promise<Verdict> {
  const night = await Night.begin(fault, extent);
  let saw = '';
  let failures: string[];
  try {
    await night.service.start();
    saw = await fault.run(night);
    failures = await audit(night);
  } catch (error) {
    failures = [describeError(error)];
  }
  await night.end(failures.length > 0);
  if (failures.length > 0) failures.push(`the log is kept in ${night.folder}`);
  const { accepted, maydayChannels, alarmDelaysMs } = night;
  const slowestAlarmMs = alarmDelaysMs.length > 0 ? Math.max(...alarmDelaysMs) : null;
  return { saw, calls: accepted.length, maydays: maydayChannels.length, slowestAlarmMs, failures };
}

async function audit(night: Night): Promise<string[]> {
  const { service, console, webhook } = night;
  const caughtUp = async (): Promise<boolean> =>
    (await service.get<{ channels: Channel[] }>('/api/channels')).channels.every(
      ({ waiting }) => waiting === 0,
    );
  await until('the backlog to be recognized', caughtUp, 900_000);
  await until('the outbox to empty', async () =>
    (await (await service.fetch('/metrics')).text()).includes('\nreadback_outbox_messages 0\n'),
  );
  // Only what outlives the process counts.
  await service.kill();
  await service.launch();
  const events = await service.events();
  await until('the console to catch up', () => console.lastSeq >= events.length);

  const failures: string[] = [];
  if (events.some(({ seq }, index) => seq !== index + 1)) failures.push('the log has a gap');
  if (!isDeepStrictEqual(console.events.slice(0, events.length), events)) {
    failures.push('the console was shown other events than the log holds');
  }

  const lines = events.filter((event) => event.type === 'transmission');
  for (const { radio } of night.accepted) {
    const [line, ...more] = lines.filter((line) => line.radio === radio);
    if (!line || more.length > 0) failures.push(`call ${radio} was ${line ? 'doubled' : 'lost'}`);
    else if (line.unheard) failures.push(`call ${radio} was not recognized`);
    else if (!(await service.fetch(`/api/transmissions/${line.id}/audio`, { method: 'HEAD' })).ok) {
      failures.push(`call ${radio} has no audio`);
    }
  }
  for (const channel of new Set(lines.map((line) => line.channel))) {
    const sent = night.accepted.filter((call) => call.channel === channel).map(({ radio }) => radio);
    const logged = lines.filter((line) => line.channel === channel && !line.late).map(({ radio }) => radio);
    const places = logged.map((radio) => sent.indexOf(radio ?? '')).filter((place) => place >= 0);
    if (places.some((place, index) => place < (places[index - 1] ?? 0)))
      failures.push(`${channel} is out of order`);
  }

  // A webhook may be sent twice across a crash, and then has the same ID both times.
  const messages = new Map(webhook.received.map(({ headers, body }) => [headers['webhook-id'], body]));
  const sent = [...messages.values()].map((body) => JSON.parse(body) as ReadbackEvent);
  for (const [where, told] of Object.entries({ 'in the log': events, 'at the webhook': sent })) {
    const raised = told.filter(
      (event) => event.type === 'alarm' && event.kind === 'mayday' && event.state === 'raised',
    );
    const channels = raised.map(({ channel }) => channel).sort();
    if (!isDeepStrictEqual(channels, night.maydayChannels.toSorted())) {
      failures.push(
        `${night.maydayChannels.length} maydays were called, but those ${where} are: ${channels.join(', ')}`,
      );
    }
  }
  return failures;
}
