import { open, rm } from 'node:fs/promises';
import { statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Option, type Command } from 'commander';
import { describeError, InputError } from '../../common/input-error.js';
import { loadConfig } from '../../config/config.js';
import type { IncidentView } from '../../incident/view.js';
import { openLogForReading, type LogReader } from '../../log/log-reader.js';
import {
  exportIncident,
  REPORT_FORMATS,
  type ExportedFile,
  type ReportFormat,
} from '../../outputs/report/export.js';
import { titleOf } from '../../outputs/report/labels.js';
import { localTimeIn } from '../../outputs/report/local-time.js';
import { dataFolderOf } from '../../server/settings.js';
import { encodeWav } from '../../signal/wav.js';
import { withDataOptions, type DataFlags } from '../data-options.js';
import { printable } from '../printable.js';

interface Flags extends DataFlags {
  format?: ReportFormat;
  output?: string;
  force?: boolean;
}

export function define(command: Command): void {
  withDataOptions(command)
    .argument('[incident]', 'its id, its CAD number or "latest"; leave it out to list the incidents')
    .addOption(
      new Option('--format <name>', "what to write (default: by the output's ending, or html)").choices(
        REPORT_FORMATS,
      ),
    )
    .option('-o, --output <path>', 'a file, a folder, or - for standard output (default: this folder)')
    .option('--force', 'replace a file that is already there')
    .action(run);
}

async function run(name: string | undefined, flags: Flags): Promise<void> {
  const config = loadConfig(flags.config);
  const log = openLogForReading(dataFolderOf(config, flags.data));
  try {
    if (name === undefined) return list(log.incidents(), config.timeZone);
    const record = { ...find(log, name), timeZone: config.timeZone, madeAt: new Date().toISOString() };
    const ending = extname(flags.output ?? '').toLowerCase();
    const format = flags.format ?? REPORT_FORMATS.find((each) => ending === `.${each}`) ?? 'html';
    const file = exportIncident(record, format, (id) => {
      const audio = log.audioOf(id);
      return Promise.resolve(audio ? encodeWav(audio) : null);
    });
    if (flags.output === '-') await pipeline(file.body, process.stdout);
    else console.log(await save(file, flags));
  } finally {
    log.close();
  }
}

function list(incidents: IncidentView[], timeZone: string): void {
  if (incidents.length === 0) console.error('No incident is on record.');
  const { dateAndClock } = localTimeIn(timeZone);
  for (const incident of incidents) {
    const { id, opened, closed, nature, reference } = incident;
    const columns = [
      id,
      dateAndClock(opened),
      closed ? 'closed' : 'open',
      titleOf(incident),
      nature,
      reference,
    ];
    console.log(
      columns
        .map((column) => printable(column ?? ''))
        .join('\t')
        .trimEnd(),
    );
  }
}

function find(log: LogReader, name: string): NonNullable<ReturnType<LogReader['incident']>> {
  const wanted = name.toLowerCase();
  const matches = ({ id, reference }: IncidentView): boolean =>
    wanted === 'latest' || wanted === id.toLowerCase() || wanted === reference?.toLowerCase();
  const found = log.incident(name) ?? log.incident(log.incidents().find(matches)?.id ?? '');
  if (!found) throw new InputError(name, 'no such incident; leave the name out to list them');
  return found;
}

/** Returns the path. A file that could not be finished is not left behind. */
async function save({ fileName, body }: ExportedFile, { output = '.', force }: Flags): Promise<string> {
  let path = output;
  try {
    if (statSync(output, { throwIfNoEntry: false })?.isDirectory()) path = join(output, fileName);
    const handle = await open(path, force ? 'w' : 'wx');
    const isFile = (await handle.stat()).isFile();
    await pipeline(body, handle.createWriteStream()).catch(async (error: unknown) => {
      if (isFile) await rm(path, { force: true });
      throw error;
    });
    return path;
  } catch (error) {
    const exists = (error as NodeJS.ErrnoException).code === 'EEXIST';
    throw new InputError(
      path,
      exists ? 'it is already there; add --force to replace it' : describeError(error),
    );
  }
}
