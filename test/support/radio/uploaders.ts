import { request } from 'node:http';

export const KEY = 'key-for-tests';

export interface Upload {
  headers: Record<string, string>;
  body: Buffer;
}

type Fields = Record<string, string | number | undefined>;

function partsOf(delimiter: string, fields: Fields) {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(
      ([name, value]) => `${delimiter}\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`,
    )
    .join('');
}

const SDRTRUNK = '----sdrtrunk-sdrtrunk-sdrtrunk';
const SDRTRUNK_HEADERS = {
  'User-Agent': 'sdrtrunk',
  'Content-Type': `multipart/form-data; boundary=${SDRTRUNK.slice(2)}`,
};

export function sdrtrunkTest(key = KEY): Upload {
  const body = `${partsOf(SDRTRUNK, { key, system: 4, test: 1 })}\r\n${SDRTRUNK}--\r\n`;
  return { headers: SDRTRUNK_HEADERS, body: Buffer.from(body) };
}

export function sdrtrunkUpload(mp3: Uint8Array, fields: Fields = {}): Upload {
  const usual = {
    ...{ key: KEY, system: 4, dateTime: Math.floor(Date.now() / 1000) - 6, talkgroup: 310, source: 5501 },
    ...{ frequency: 851_012_500, talkerAlias: '', talkgroupLabel: '', talkgroupGroup: 'null' },
    ...{ systemLabel: 'Metro P25', patches: '[]' },
  };
  const disposition = 'Content-Disposition: form-data; filename="20260102_030405.678.mp3"; name="audio"';
  return {
    headers: {
      ...SDRTRUNK_HEADERS,
      Connection: 'Upgrade, HTTP2-Settings',
      Upgrade: 'h2c',
      'HTTP2-Settings': 'AAEAAEAAAAIAAAABAAMAAABkAAQBAAAAAAUAAEAA',
    },
    body: Buffer.concat([
      Buffer.from(`${partsOf(SDRTRUNK, { ...usual, ...fields })}${SDRTRUNK}\r\n${disposition}\r\n\r\n`),
      mp3,
      Buffer.from(`\r\n${SDRTRUNK}--\r\n`),
    ]),
  };
}

export function trunkRecorderUpload(audio: Uint8Array, fields: Fields = {}): Upload {
  const delimiter = '--------------------------5f0c2a77d1e3b946';
  const dateTime = fields.dateTime ?? Math.floor(Date.now() / 1000) - 9;
  const usual = {
    ...{ audioName: 'call_1.m4a', audioType: 'audio/mp4', dateTime },
    frequencies: `[{"freq": 851012500, "time": ${dateTime}, "pos": 0.00, "len": 4.00, "errorCount": 0, "spikeCount": 0}]`,
    ...{
      frequency: 851_012_500,
      key: KEY,
      patches: '[]',
      talkgroup: 310,
      talkgroupGroup: '',
      talkgroupLabel: '',
    },
    ...{ talkgroupTag: '', talkgroupName: '', sources: '[{ "pos": 0.00, "src": 5501 }]', system: 4 },
    systemLabel: 'metro',
  };
  const head =
    'Content-Disposition: form-data; name="audio"; filename="call_1.m4a"\r\nContent-Type: application/octet-stream';
  return {
    headers: {
      'User-Agent': 'TrunkRecorder1.0',
      'Content-Type': `multipart/form-data; boundary=${delimiter.slice(2)}`,
    },
    body: Buffer.concat([
      Buffer.from(`${delimiter}\r\n${head}\r\n\r\n`),
      audio,
      Buffer.from(`\r\n${partsOf(delimiter, { ...usual, ...fields })}${delimiter}--\r\n`),
    ]),
  };
}

/** Resolves with the status, a space and the text of the reply. */
export function post(port: number, { headers, body }: Upload, path = '/api/call-upload', method = 'POST') {
  return new Promise<string>((resolve, reject) => {
    const options = { host: '127.0.0.1', port, path, method, agent: false };
    request({ ...options, headers: { 'Content-Length': body.length, ...headers } }, async (response) =>
      resolve(`${response.statusCode} ${Buffer.concat(await response.toArray())}`),
    )
      .on('error', reject)
      .end(body);
  });
}

export const IMPORTED = '200 Call imported successfully.\n';
