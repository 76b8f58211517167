// Loaded into the service ahead of its own code. It stands in for setting the computer's clock, which
// would disturb everything else on the machine. SIGUSR2 makes it read the offset again.
import { readFileSync } from 'node:fs';

const readOffsetMs = () => Number(readFileSync(process.env.CLOCK_OFFSET_FILE ?? '', 'utf8'));
let offsetMs = readOffsetMs();
process.on('SIGUSR2', () => (offsetMs = readOffsetMs()));

const realNow = Date.now;
Date.now = () => realNow() + offsetMs;
globalThis.Date = new Proxy(Date, {
  construct: (real, given, target) =>
    Reflect.construct(real, given.length > 0 ? given : [Date.now()], target),
});
