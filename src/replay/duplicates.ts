import { holdsMayday } from '../language/mayday.js';
import type { Rules } from '../language/rules.js';
import { printOf, type CallPrint } from '../radio/duplicates/call-print.js';
import { judgeCall } from '../radio/duplicates/verdict.js';
import type { RecordedTransmission } from '../radio/source.js';
import type { Heard } from './virtual-pipeline.js';

const MEMORY_MS = 120_000;

/** Makes one transmission of a call that two sites or patched talkgroups both recorded. */
export class Duplicates {
  private recent: { print: CallPrint; urgent: boolean }[] = [];

  constructor(private readonly rules: Rules) {}

  /** Undefined for a duplicate, unless it brings an emergency that was not heard the first time. */
  async hearOnce(transmission: RecordedTransmission, hear: () => Promise<Heard>): Promise<Heard | undefined> {
    if (!transmission.talkgroups?.length) return hear();
    const print = printOf(transmission);
    this.recent = this.recent.filter((earlier) => earlier.print.endMs > print.startMs - MEMORY_MS);
    const verdictAgainst = (earlier: typeof this.recent): string =>
      judgeCall(
        print,
        earlier.map((call) => call.print),
      );
    const verdict = verdictAgainst(this.recent);
    if (verdict === 'repeat') return undefined;
    const heard = await hear();
    const spotted = Object.values(heard.spotted ?? {}).some((evidence) => evidence !== 'none');
    const urgent = spotted || holdsMayday(this.rules, heard);
    const addsEmergency = urgent && verdictAgainst(this.recent.filter((call) => call.urgent)) === 'new';
    this.recent.push({ print, urgent });
    return verdict === 'new' || addsEmergency ? heard : undefined;
  }
}
