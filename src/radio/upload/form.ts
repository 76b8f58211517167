import { Busboy } from '@fastify/busboy';

export interface Form {
  fields: Map<string, string>;
  audio?: Buffer;
}

const LIMITS = { parts: 100, fieldSize: 1024 * 1024 };

/** Node's own parser throws on SDRTrunk's body, in which `filename` comes before `name`. */
export function parseForm(body: Buffer, contentType: string): Promise<Form> {
  return new Promise((resolve, reject) => {
    const form: Form = { fields: new Map() };
    const parser = new Busboy({
      headers: { 'content-type': contentType },
      limits: LIMITS,
      // `meta` comes as a file from some senders, and `audio` without a file name from others.
      isPartAFile: (name) => name === 'audio',
    });
    parser.on('field', (name, value) => form.fields.set(name, value.trim()));
    parser.on('file', (_name, file) => {
      const chunks: Buffer[] = [];
      file.on('data', (chunk: Buffer) => chunks.push(chunk));
      file.on('end', () => (form.audio ??= Buffer.concat(chunks)));
      file.on('error', reject);
    });
    // The body is all here, so a parser that has not finished soon is waiting for bytes that will never come.
    const stalled = setTimeout(() => reject(new Error('the body is incomplete')), 5000).unref();
    parser.on('error', reject).on('finish', () => {
      clearTimeout(stalled);
      resolve(form);
    });
    parser.end(body);
  });
}
