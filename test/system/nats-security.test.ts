import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { nkeys } from '@nats-io/transport-node';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { MAYDAY } from '../support/engines/clips.js';
import { remoteHearing, said, startNats, startWorker, type NatsInput } from '../support/engines/nats.js';
import { scratchFolder } from '../support/scratch.js';

const remote = async () => said('remote');

async function expectAccepted(nats: NatsInput) {
  await startWorker(nats, remote);
  expect((await remoteHearing(nats).hearing.recognize(MAYDAY)).text).toBe('remote');
}

async function expectRefused(nats: NatsInput, reason: RegExp) {
  await expect(startWorker(nats, remote)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(reason),
  });
  const { hearing, problems } = remoteHearing(nats);
  await hearing.recognize(MAYDAY);
  expect(problems).toEqual([expect.stringMatching(reason)]);
}

function certificateFor(address: string) {
  const folder = scratchFolder();
  const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=test'.split(' ');
  execFileSync(
    'openssl',
    [...request, '-addext', `subjectAltName=IP:${address}`, '-out', cert, '-keyout', key],
    { stdio: 'ignore' },
  );
  return { cert, key };
}

type KeyPair = ReturnType<typeof nkeys.createUser>;

function jwtOf(subject: KeyPair, issuer: KeyPair, claims: object) {
  const encode = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url');
  const payload = {
    iss: issuer.getPublicKey(),
    sub: subject.getPublicKey(),
    iat: 1,
    nats: { ...claims, version: 2 },
  };
  const signed = `${encode({ typ: 'JWT', alg: 'ed25519-nkey' })}.${encode(payload)}`;
  return `${signed}.${Buffer.from(issuer.sign(Buffer.from(signed))).toString('base64url')}`;
}

describe('credentials for NATS', () => {
  it('may be a user with only the documented permissions, whose password is in the environment', async () => {
    const permissions = `{
      publish: ["readback.>", "_INBOX.>", "$JS.ACK.readback-jobs.>", "$JS.API.>"],
      subscribe: ["readback.>", "_INBOX.>"]
    }`;
    const { url } = await startNats({
      settings: `authorization { users: [{ user: radio, password: sesame, permissions: ${permissions} }] }`,
    });
    await expectRefused({ servers: url, user: 'radio', password: 'wrong' }, /refused the credentials/);
    vi.stubEnv('READBACK_NATS_PASSWORD', 'sesame');
    onTestFinished(() => void vi.unstubAllEnvs());
    await expectAccepted({ servers: url, user: 'radio' });
  });

  it('may be a token', async () => {
    const { url } = await startNats({ settings: 'authorization { token: sesame }' });
    await expectRefused({ servers: url }, /refused the credentials/);
    await expectAccepted({ servers: url, token: 'sesame' });
  });

  it('may be a credentials file, even one saved on Windows', async () => {
    const [operator, system, account, user] = [
      nkeys.createOperator(),
      nkeys.createAccount(),
      nkeys.createAccount(),
      nkeys.createUser(),
    ];
    const unlimited = { subs: -1, data: -1, payload: -1 };
    const limits = { ...unlimited, conn: -1, imports: -1, exports: -1, wildcards: true };
    const jetStream = { mem_storage: -1, disk_storage: -1, streams: -1, consumer: -1 };
    const { url } = await startNats({
      settings: `operator: "${jwtOf(operator, operator, { type: 'operator' })}"
        system_account: ${system.getPublicKey()}
        resolver: MEMORY
        resolver_preload {
          ${system.getPublicKey()}: "${jwtOf(system, operator, { type: 'account', limits })}"
          ${account.getPublicKey()}: "${jwtOf(account, operator, { type: 'account', limits: { ...limits, ...jetStream } })}"
        }`,
    });
    const block = (name: string, text: string) =>
      `-----BEGIN ${name}-----\r\n${text}\r\n------END ${name}------`;
    const blocks = [
      block('NATS USER JWT', jwtOf(user, account, { type: 'user', ...unlimited })),
      block('USER NKEY SEED', Buffer.from(user.getSeed()).toString()),
    ];
    const folder = scratchFolder({ 'user.creds': `\uFEFF${blocks.join('\r\n\r\n')}`, 'other.txt': 'hello' });
    await expectRefused(
      { servers: url, credentialsFile: join(folder, 'other.txt') },
      /not a NATS credentials file/,
    );
    await expectAccepted({ servers: url, credentialsFile: join(folder, 'user.creds') });
  });
});

describe('TLS to NATS', () => {
  const serverTls = ({ cert, key }: { cert: string; key: string }, more = '') => ({
    settings: `tls { cert_file: "${cert}", key_file: "${key}", timeout: 20 ${more} }`,
  });

  it('works with a client certificate, and refuses a server that it cannot verify', async () => {
    const [server, client] = [certificateFor('127.0.0.1'), certificateFor('127.0.0.1')];
    const { url } = await startNats(serverTls(server, `, verify: true, ca_file: "${client.cert}"`));
    await expectRefused({ servers: url, tls: client }, /self.signed certificate/);
    // The server's reset can overtake its alert about the missing certificate.
    await expectRefused({ servers: url, tls: { ca: server.cert } }, /certificate|dropped the connection/);
    await expectAccepted({ servers: url, tls: { ca: server.cert, ...client } });
  });

  it('refuses a certificate that was made for another address', async () => {
    const server = certificateFor('127.0.0.2');
    const { url } = await startNats(serverTls(server));
    await expectRefused({ servers: url, tls: { ca: server.cert } }, /IP: 127.0.0.1 is not in the cert/);
  });

  it('is never dropped when the address asks for it', async () => {
    await expectRefused(
      { servers: `tls://127.0.0.1:${(await startNats()).port}` },
      /speech.nats.tls: server does not support/,
    );
  });
});

describe('a NATS server without JetStream', () => {
  it('is refused with the flag that turns it on', async () => {
    await expectRefused({ servers: (await startNats({ jetStream: false })).url }, /--jetstream/);
  });
});
