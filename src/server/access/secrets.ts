import { createHash, randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

/** One of the settings that OWASP lists as a minimum: 16 MiB and about a fifth of a second. */
const COST = { N: 2 ** 14, r: 8, p: 5 };

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** For random secrets, which cannot be guessed and so need no slow hash. */
export function digestOf(secret: string): string {
  return createHash('sha256').update(secret).digest('base64url');
}

export function isSameSecret(given: string, known: string): boolean {
  return timingSafeEqual(Buffer.from(digestOf(given)), Buffer.from(digestOf(known)));
}

/** The result states its cost, so that a later release can raise it and still check old passwords. */
export function hashPassword(password: string, salt = newSecret(), { N, r, p } = COST): Promise<string> {
  return new Promise((resolve, reject) => {
    scrypt(password.normalize('NFKC'), salt, 32, { N, r, p }, (error, key) =>
      error ? reject(error) : resolve(['scrypt', N, r, p, salt, key.toString('base64url')].join('$')),
    );
  });
}

/** With no hash it takes as long and fails, so that the time does not tell which names exist. */
export async function isPassword(password: string, hash: string | undefined): Promise<boolean> {
  const [, N = COST.N, r = COST.r, p = COST.p, salt] = hash?.split('$') ?? [];
  const given = await hashPassword(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
  return hash !== undefined && isSameSecret(given, hash);
}
