import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { listOf } from '../../src/common/list-of.js';
import { decodeText, readTextFile } from '../../src/common/text-file.js';
import { readYamlFile } from '../../src/common/yaml-file.js';
import { loadConfig } from '../../src/config/config.js';
import { scratchFolder } from '../support/scratch.js';

const fileOf = (content: string | Buffer) => join(scratchFolder({ 'file.yaml': content }), 'file.yaml');

describe('text files', () => {
  const text = 'Engine 12’s\nCañon';
  it.each([
    ['UTF-8 with a mark and CRLF', Buffer.from(`\uFEFF${text.replace('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from('Engine 12\x92s\nCa\xf1on', 'latin1')],
    [
      'UTF-8 with a line of Windows-1252',
      Buffer.concat([Buffer.from('Engine 12’s\n'), Buffer.from('Ca\xf1on', 'latin1')]),
    ],
  ])('read the same in %s', (_, bytes) => {
    expect(decodeText(bytes)).toBe(text);
  });

  it('are refused when they are too large or not text', () => {
    expect(() => readTextFile(fileOf(Buffer.alloc(2 ** 20 + 1, 'a')), 2 ** 20)).toThrow(
      /larger than the limit of 1 MiB/,
    );
    expect(() => readTextFile(fileOf('RIFF\0\0\0'))).toThrow(/not a text file/);
  });
});

describe('YAML files', () => {
  const schema = z.strictObject({
    echoMode: z.enum(['monitor', 'confirm']),
    ports: z.array(z.number()).default([]),
  });

  it('take keys and choices in any case, and an empty key as absent', () => {
    expect(readYamlFile(fileOf('Echo_Mode: CONFIRM\nports:\n'), schema)).toEqual({
      echoMode: 'confirm',
      ports: [],
    });
  });

  it('take numbers in quotes and switches in words, and leave text as it is', () => {
    const settings = z.strictObject({
      ports: listOf(z.int()),
      loud: z.boolean(),
      radio: z.union([z.string(), z.number()]),
    });
    expect(readYamlFile(fileOf('ports: "8080"\nloud: Yes\nradio: "007"\n'), settings)).toEqual({
      ports: [8080],
      loud: true,
      radio: '007',
    });
  });

  it.each([
    ['echoMode: monitor\nports:\n  - 1\n  - many\n', /file.yaml:4: ports.1: .*expected number/],
    ['ports: []\nechoMood: monitor\n', /file.yaml:2: .*"echoMood"/],
    ['echoMode: monitor\necho_mode: confirm\n', /file.yaml:2: .*"echo_mode"/],
    ['echoMode: monitor\n\tports: []\n', /file.yaml:2: /],
  ])('name the line of the fault in %j', (content, message) => {
    expect(() => readYamlFile(fileOf(content), schema)).toThrow(message);
  });
});

describe('the configuration', () => {
  it('finds files from its own folder', () => {
    const path = fileOf('roster: units.csv');
    expect(loadConfig(path).roster).toBe(join(path, '../units.csv'));
  });

  it('refuses a time zone that does not exist', () => {
    expect(() => loadConfig(fileOf('timeZone: Mars/Olympus'))).toThrow(
      /file.yaml:1: timeZone: not a time zone/,
    );
  });
});
