// A process of its own, which unkeys the radio when Readback dies or hangs while keyed: rigctld would not.
// Each line of input is the number of milliseconds by which the radio must be unkeyed, or 0 once it is.
import { createInterface } from 'node:readline';
import { pause } from '../../radio/pause.js';
import { Rigctld } from './rigctld.js';

const RETRY_MS = 500;
const MAX_ATTEMPTS = 240;

const [host = '', port] = process.argv.slice(2);
const rig = new Rigctld({ host, port: Number(port) });
let isArmed = false;
let deadline: NodeJS.Timeout | undefined;

async function unkey(): Promise<void> {
  // Twice, in case Readback's last command to key was still on its way.
  for (let attempt = 0, done = 0; isArmed && done < 2 && attempt < MAX_ATTEMPTS; attempt++) {
    await rig.setPtt(0).then(
      () => done++,
      () => undefined,
    );
    await pause(RETRY_MS);
  }
  rig.close();
}

function leave(): void {
  void unkey().then(() => process.exit());
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, leave);
process.stdout.on('error', leave);
createInterface({ input: process.stdin })
  .on('line', (line) => {
    clearTimeout(deadline);
    isArmed = Number(line) > 0;
    if (!isArmed) return;
    deadline = setTimeout(() => void unkey(), Number(line));
    process.stdout.write('armed\n');
  })
  .on('close', leave);
