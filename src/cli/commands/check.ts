import type { Command } from 'commander';
import { InputError } from '../../common/input-error.js';
import { loadRules } from '../../config/rules.js';
import { adviceOn } from '../../language/advice.js';
import { builtinName } from '../../outputs/system-voice/create-voice.js';
import { checkRadio } from '../../radio/check.js';
import { printable } from '../printable.js';
import { configOf, withRulesFlags, type RulesFlags } from '../rules-flags.js';

export function define(command: Command): void {
  withRulesFlags(command.argument('[config]', 'a configuration file, the same as --config')).action(run);
}

function run(path: string | undefined, flags: RulesFlags): void {
  if (path !== undefined && flags.config !== undefined)
    throw new InputError(path, 'give one configuration file, and not two');
  const file = path ?? flags.config;
  const config = configOf({ ...flags, config: file });
  const rules = loadRules(config, flags.profile);
  if (config.voice.type === 'builtin') builtinName(config.voice.name);
  const { profile, roster, grammar } = rules;
  const lines = [
    `configuration: ${file ?? 'none, so the defaults'}`,
    `time zone: ${config.timeZone}`,
    `profile: ${profile.name} (${profile.title}), ${grammar.pieces.patterns.length} phrases`,
    `roster: ${roster.entries.length} units, ${roster.byRadio.size} radio IDs`,
    `streets: ${rules.streets.length}`,
    ...checkRadio(config),
    ...adviceOn(rules).map((advice) => `warning: ${advice}`),
    'ok',
  ];
  console.log(lines.map(printable).join('\n'));
}
