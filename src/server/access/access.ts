import type { Session, User } from '../api/session.js';
import type { Accounts, StoredSession } from './accounts.js';
import { digestOf, isPassword, isSameSecret, newSecret } from './secrets.js';

const HOUR_MS = 3_600_000;
/** Counted from the last use, so that a console that is open is never signed out in mid-shift. */
const IDLE_SESSION_MS = 7 * 24 * HOUR_MS;
const MAX_SESSIONS = 1000;

const ANYONE: User = { name: 'Dispatcher', role: 'dispatcher' };
const TOKEN_HOLDER: User = { name: 'API token', role: 'dispatcher' };

export interface Credentials {
  bearer?: string;
  cookie?: string;
}

/** Decides who a request comes from. */
export class Access {
  readonly #sessions: Map<string, StoredSession>;

  /** `exposed` means that other machines can reach the service, which is then never open to anyone. */
  constructor(
    private readonly accounts: Accounts,
    private readonly token: string | undefined,
    private readonly exposed: boolean,
  ) {
    this.#sessions = new Map(accounts.sessions().map((session) => [session.digest, session]));
  }

  get hasCredentials(): boolean {
    return this.token !== undefined || this.accounts.all().length > 0;
  }

  get signInBy(): Session['signIn'] {
    if (!this.exposed && !this.hasCredentials) return 'open';
    const people = this.accounts.all().some(({ kind }) => kind === 'person');
    return people || this.token === undefined ? 'password' : 'token';
  }

  identify({ bearer, cookie }: Credentials): User | null {
    const user = (bearer && this.#bearerOf(bearer)) || (cookie && this.#holderOf(cookie));
    return user || (this.signInBy === 'open' ? ANYONE : null);
  }

  /** Returns the new session's cookie, or null for a wrong name or password. */
  async signIn(name: string, password: string): Promise<string | null> {
    const { signInBy } = this;
    const known = this.#credentialOf(name);
    if (signInBy === 'password' && !(await isPassword(password, known?.secret))) return null;
    if (!known || (signInBy === 'token' && !isSameSecret(password, known.secret))) return null;

    const cookie = newSecret();
    this.#keep({
      digest: digestOf(cookie),
      name,
      proof: digestOf(cookie + known.secret),
      usedMs: Date.now(),
    });
    const [leastUsed] = this.#sessions.keys();
    if (this.#sessions.size > MAX_SESSIONS) this.#forget(leastUsed!);
    return cookie;
  }

  signOut(cookie: string): void {
    this.#forget(digestOf(cookie));
  }

  #bearerOf(bearer: string): User | undefined {
    if (this.token !== undefined && isSameSecret(bearer, this.token)) return TOKEN_HOLDER;
    const digest = digestOf(bearer);
    const machine = this.accounts.all().find(({ kind, hash }) => kind === 'machine' && hash === digest);
    return machine && { name: machine.name, role: machine.role };
  }

  #holderOf(cookie: string): User | undefined {
    const session = this.#sessions.get(digestOf(cookie));
    const known = session && this.#credentialOf(session.name);
    if (!known || session.proof !== digestOf(cookie + known.secret)) return undefined;
    const idleMs = Date.now() - session.usedMs;
    if (idleMs > IDLE_SESSION_MS) return undefined;
    if (idleMs > HOUR_MS) this.#keep({ ...session, usedMs: Date.now() });
    return known.user;
  }

  #credentialOf(name: string): { user: User; secret: string } | undefined {
    if (this.signInBy !== 'password') return { user: { name, role: 'dispatcher' }, secret: this.token ?? '' };
    const account = this.accounts.named(name);
    if (account?.kind !== 'person') return undefined;
    return { user: { name: account.name, role: account.role }, secret: account.hash };
  }

  #keep(session: StoredSession): void {
    this.#sessions.delete(session.digest);
    this.#sessions.set(session.digest, session);
    evenIfTheDiskFails(() => this.accounts.putSession(session));
  }

  #forget(digest: string): void {
    this.#sessions.delete(digest);
    evenIfTheDiskFails(() => this.accounts.removeSession(digest));
  }
}

function evenIfTheDiskFails(write: () => void): void {
  try {
    write();
  } catch {
    // A dispatcher must be able to sign in and see the alarm about the disk. The change lasts for this run.
  }
}
