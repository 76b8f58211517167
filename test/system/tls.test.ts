import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:https';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { scratchFolder } from '../support/scratch.js';
import { startScripted } from '../support/scripted-service.js';

test('with a certificate it serves HTTPS and secure WebSockets, and its cookie is for HTTPS only', async () => {
  const folder = scratchFolder();
  const tls = { certificate: join(folder, 'certificate.pem'), key: join(folder, 'key.pem') };
  const subject = ['-subj', '/CN=readback', '-addext', 'subjectAltName=IP:127.0.0.1'];
  const files = ['-out', tls.certificate, '-keyout', tls.key];
  execFileSync('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', ...subject, ...files], {
    stdio: 'ignore',
  });
  const ca = readFileSync(tls.certificate);
  const { service } = await startScripted({ config: { server: { tls } } });

  const headers = { 'content-type': 'application/json', connection: 'Upgrade', upgrade: 'h2c' };
  const signIn = request(`${service.url}/api/session`, { method: 'POST', headers, ca, agent: false });
  const [response] = await once(signIn.end('{"name": "Night desk"}'), 'response');
  expect(response.resume().headers['set-cookie'][0]).toMatch(/HttpOnly; Secure; SameSite=Strict/);
  const socket = new WebSocket(`${service.url.replace('https', 'wss')}/api/stream?state=true`, { ca });
  expect(JSON.parse((await once(socket, 'message'))[0])).toMatchObject({ type: 'hello' });
});

test('a file that is not a certificate is refused by name', async () => {
  const path = join(scratchFolder({ 'notes.txt': 'not a certificate' }), 'notes.txt');
  const config = { server: { tls: { certificate: path, key: path } } };
  await expect(startScripted({ config })).rejects.toThrow(/notes.txt.*not a PEM certificate/);
});
