import { InputError } from '../../common/input-error.js';
import type { Config } from '../../config/config.js';
import { loadRules } from '../../config/rules.js';
import { checkVoice } from '../../outputs/system-voice/check.js';
import { checkRadio } from '../../radio/check.js';
import { loadDirectory } from '../../radio/directory/directory.js';
import { UPLOAD_CAVEAT } from '../../radio/source.js';
import { createSources } from '../../radio/sources.js';
import { acceptsUploads } from '../../radio/upload/route.js';
import { checkEngines } from '../../speech/engines/checks.js';
import { findingOf, type Finding } from './finding.js';
import { checkDataFolder, checkNotifications } from './service.js';
import { SourceProbe } from './sources.js';
import { checkTransmitter, sendRadioCheck } from './transmitters.js';

export interface ExamineOptions {
  /** How long to listen to the sources. */
  seconds: number;
  data?: string;
  /** The one channel that may be keyed. */
  transmit?: string;
  notify?: boolean;
}

/** Tries everything that the configuration names. A fault in the configuration itself is an InputError. */
export async function* examine(config: Config, options: ExamineOptions): AsyncGenerator<Finding> {
  const keyed = config.channels.find(({ name }) => name.toLowerCase() === options.transmit?.toLowerCase());
  if (options.transmit !== undefined && !keyed?.transmit)
    throw new InputError('--transmit', `no channel named "${options.transmit}" has \`transmit\` settings`);
  const summary = [`profile: ${loadRules(config).profile.name}`, ...checkRadio(config)];
  yield { name: 'configuration', result: 'ok', detail: summary.join('; ') };

  const listening = new AbortController();
  const probes = createSources(config, loadDirectory(config)).map((source) => new SourceProbe(source));
  try {
    yield* await Promise.all(probes.map((probe) => probe.listen(1000 * options.seconds, listening.signal)));
    yield acceptsUploads(config)
      ? {
          name: 'call upload',
          result: 'ok',
          detail: `a key is set; uploaders use port ${config.server.port}`,
        }
      : { name: 'call upload', result: 'note', detail: 'off; set READBACK_UPLOAD_KEY to turn it on' };
    if (!probes.some(({ source }) => source.live))
      yield { name: 'live audio', result: 'note', detail: `none is configured. ${UPLOAD_CAVEAT}` };

    for (const channel of config.channels) {
      const isClear = (): boolean => probes.every((probe) => probe.isClear(channel.name));
      if (channel === keyed) yield await sendRadioCheck(config, channel, isClear);
      else if (channel.transmit) yield await checkTransmitter(config, channel.name, channel.transmit);
    }
  } finally {
    listening.abort();
  }
  yield* (await checkEngines(config)).map((check) => findingOf(check));
  yield findingOf(await checkVoice(config));
  yield await checkDataFolder(config, options.data);
  yield* await Promise.all(checkNotifications(config, options.notify ?? false));
}
