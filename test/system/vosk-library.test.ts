import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pacote from 'pacote';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { packagePath } from '../../src/common/package-path.js';
import { phraseListOf } from '../../src/speech/engines/vosk/phrase-list.js';
import { jsonLines } from '../support/cli.js';
import { describeRecognizer } from '../support/conformance/recognizer.js';
import { HINTS, MAYDAY, MAYDAY_WORDS, ROUTINE, WORDS_BY_LENGTH } from '../support/engines/clips.js';
import { configuredEngine, eventually, faultless } from '../support/engines/harness.js';
import { voskResult } from '../support/engines/vosk-server.js';
import { scratchFolder } from '../support/scratch.js';

const VOSK_INTEGRITY =
  'sha512-/pWD6KLLxV/0Pu/ZfovNWadFC6q01hyvzY5DTEQY5r/6QlQMg60FaY1bjK0qcWN42roNOOnRrBxtAOqk7/OGkw==';

const folder = mkdtempSync(join(tmpdir(), 'readback-vosk-'));
const standIn = join(folder, 'stand-in.so');
beforeAll(
  () =>
    void execFileSync('cc', [
      '-shared',
      '-fPIC',
      '-o',
      standIn,
      packagePath('test/fixtures/engines/libvosk.c'),
    ]),
);
afterAll(() => rmSync(folder, { recursive: true }));

function openStandIn(timeoutSeconds?: number) {
  const model = scratchFolder(
    Object.fromEntries([...WORDS_BY_LENGTH].map(([length, words]) => [length, voskResult(words)])),
  );
  return { model, ...configuredEngine({ type: 'vosk', model, library: standIn }, timeoutSeconds) };
}

describeRecognizer('libvosk through koffi, over a stand-in library', () => faultless(openStandIn()));

describe('libvosk', () => {
  it('is given the phrase list once, and again when the units change', async () => {
    const { hearing, model } = openStandIn();
    const later = { ...HINTS, activeUnits: ['medic three'] };
    for (const hints of [HINTS, HINTS, later]) await hearing.recognize(ROUTINE, { hints });
    expect(jsonLines(readFileSync(join(model, 'grammars'), 'utf8'))).toEqual(
      [HINTS, later].map(phraseListOf),
    );
  });

  it.each([
    ['crash', /Vosk: its process stopped \(exit code 134\)/],
    ['hang', /Vosk: no answer within 5 s/],
  ])('is started again after a %s', async (fault, expected) => {
    const { hearing, problems, model } = openStandIn(5);
    writeFileSync(join(model, fault), '');
    await hearing.recognize(MAYDAY);
    rmSync(join(model, fault));
    await eventually(() => expect(problems).toEqual([expect.stringMatching(expected), null]));
    expect((await hearing.recognize(MAYDAY)).text).toBe(MAYDAY_WORDS);
  });
});

describe.runIf(process.platform === 'linux' && process.arch === 'x64')('the real libvosk', () => {
  const library = join(folder, 'vosk/lib/linux-x86_64');

  // The package's own binding does not build on Node 20, so only its tarball is taken.
  beforeAll(async () => {
    const tarball = execFileSync('npm', ['pack', 'vosk@0.3.39', '--silent', '--prefer-offline'], {
      cwd: folder,
    });
    await pacote.extract(join(folder, tarball.toString().trim()), join(folder, 'vosk'), {
      integrity: VOSK_INTEGRITY,
    });
  });

  async function faultOf(settings: { model: string; library: string }) {
    const { hearing, problems } = configuredEngine({ type: 'vosk', ...settings });
    await hearing.recognize(MAYDAY);
    return problems[0];
  }

  it('loads with every function that we call, and its own words for a folder with no model are reported', async () => {
    expect(await faultOf({ library, model: scratchFolder() })).toMatch(
      /could not load the model: Folder .* does not contain model files/,
    );
  });

  it('is reported, and harms nothing, when the model is damaged', async () => {
    const model = scratchFolder({ 'am/final.mdl': 'rubbish', 'conf/model.conf': '', 'conf/mfcc.conf': '' });
    expect(await faultOf({ library, model })).toMatch(/could not load the model: \S+/);
  });

  it('says where to get a model or the library when one is missing', async () => {
    expect(await faultOf({ library, model: join(folder, 'absent') })).toMatch(
      /absent does not exist; unpack a model/,
    );
    expect(await faultOf({ library: scratchFolder(), model: folder })).toMatch(
      /npm install --ignore-scripts vosk/,
    );
  });
});
