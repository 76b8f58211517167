import { Option, type Command } from 'commander';
import { InputError } from '../../common/input-error.js';
import { Accounts } from '../../server/access/accounts.js';
import { digestOf, hashPassword, newSecret } from '../../server/access/secrets.js';
import { LIMITS, name as nameSchema } from '../../server/api/basics.js';
import { ROLES, type User } from '../../server/api/session.js';
import { dataFolderFrom, withDataOptions, type DataFlags } from '../data-options.js';
import { readPassword } from '../read-password.js';

interface AddFlags extends DataFlags {
  role?: User['role'];
  machine?: boolean;
}

export function define(command: Command): void {
  withDataOptions(command.command('add'))
    .description('add a person or machine, or give one a new password or token')
    .argument('<name>', 'the name that its actions are logged under')
    .addOption(
      new Option('--role <role>', 'a viewer can only read and listen (default: dispatcher)').choices(ROLES),
    )
    .option('--machine', 'print a bearer token, once, instead of asking for a password')
    .action(add);

  withDataOptions(command.command('remove'))
    .description('remove a person or machine, and sign it out')
    .argument('<name>')
    .action((name: string, flags: DataFlags) => {
      if (!withAccounts(flags, (accounts) => accounts.remove(name)))
        throw new InputError(name, 'there is no such user');
      console.error(`Removed ${name}`);
    });

  withDataOptions(command.command('list'))
    .description('list who may sign in')
    .action((flags: DataFlags) => {
      const users = withAccounts(flags, (accounts) => accounts.all());
      for (const { name, role, kind } of users) console.log(`${name}\t${role}\t${kind}`);
      if (users.length === 0) console.error('There are no users yet; add one with `readback user add NAME`');
    });
}

async function add(written: string, flags: AddFlags): Promise<void> {
  const name = nameSchema.safeParse(written).data;
  if (name === undefined)
    throw new InputError('name', `it needs from 1 to ${LIMITS.nameLength} printable characters`);
  const before = withAccounts(flags, (accounts) => accounts.named(name));
  // A new password must not promote a viewer by default.
  const role = flags.role ?? before?.role ?? 'dispatcher';
  const token = flags.machine ? `rb_${newSecret()}` : undefined;
  const hash = token ? digestOf(token) : await hashPassword(await readPassword());
  withAccounts(flags, (accounts) => accounts.put({ name, role, hash, kind: token ? 'machine' : 'person' }));
  console.error(
    `${before ? 'Replaced' : 'Added'} ${name}, a ${role}${token ? '; its token is shown only now:' : ''}`,
  );
  if (token) console.log(token);
}

function withAccounts<Result>(flags: DataFlags, work: (accounts: Accounts) => Result): Result {
  const accounts = new Accounts(dataFolderFrom(flags));
  try {
    return work(accounts);
  } finally {
    accounts.close();
  }
}
