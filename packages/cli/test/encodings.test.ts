import { describe, expect, it } from 'vitest';
import { folderWith, success } from './run.ts';

const line = (text) => `<urn:s> <urn:p> "${text}" .\n`;
const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

it.each([
  ['euc-kr', '\x8c\x63', '똠'],
  ['big5', '\x88\x62', '\u00ca\u0304'],
  ['gbk', '\x81\x30\x81\x30', '\u0080'],
  ['shift_jis', '\x83\x5c', 'ソ'],
  ['iso-8859-16', '\xaa', 'Ș'],
  ['latin1', '\x80', '€'],
])('decodes %s as the Encoding standard does', (encoding, bytes, text) => {
  expect(folderWith().rdfx(`convert --to nt --encoding ${encoding}`, latin1(line(bytes)))).toEqual(success(line(text)));
});

it('fails on a byte that the encoding does not have', () => {
  expect(
    folderWith().rdfx('convert --encoding euc-kr', latin1(line('\xb0\xa1').repeat(9000) + line('\xff'))),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('<stdin>:9001: not valid euc-kr'),
  });
});

it.each([
  ['utf-16', utf16(`\ufeff${line('é')}`).swap16()],
  ['utf-16', utf16(`\ufeff${line('é')}`)],
  ['utf-16', utf16(line('é'))],
  ['utf-16be', utf16(line('é')).swap16()],
  ['windows-1252', Buffer.from(`\ufeff${line('é')}`)],
])('lets a mark, if any, outrank --encoding %s', (encoding, bytes) => {
  const { rdfx } = folderWith({ 'a.ttl': bytes });
  for (const command of ['convert', 'fmt'])
    expect(rdfx(`${command} a.ttl --encoding ${encoding}`)).toEqual(success(line('é')));
});

it('names the flag for UTF-16 with no mark', () => {
  expect(folderWith().rdfx('convert', utf16(line('é'))).stderr).toContain('--encoding utf-16le');
});

it('warns where --encoding garbles what is UTF-8 already', () => {
  expect(folderWith().rdfx('convert --encoding windows-1252', line('é'))).toEqual({
    status: 0,
    stdout: line('Ã©'),
    stderr: expect.stringMatching(/^rdfx: warning: <stdin> looks like UTF-8/),
  });
});

describe('fmt --encoding', () => {
  const files = {
    'ascii.ttl': line('e'),
    'messy.ttl': latin1(line('é').replace(' ', '   ')),
    'tidy.ttl': latin1(line('é')),
    'utf8.ttl': line('é'),
  };

  it('leaves a whole folder in UTF-8, and does no harm when run again', () => {
    const { rdfx, read } = folderWith(files);
    for (let run = 0; run < 2; run++) {
      expect(rdfx('fmt --write --encoding windows-1252 .')).toMatchObject({
        status: 0,
        stderr: expect.stringContaining('utf8.ttl is valid UTF-8'),
      });
      expect(Object.keys(files).map((name) => read(name))).toEqual([line('e'), line('é'), line('é'), line('é')]);
    }
  });

  it('does not guess between UTF-8 and another encoding of several bytes', () => {
    const both = latin1(line('\xc4\xa1').replace(' ', '   '));
    const { rdfx, read } = folderWith({ 'a.ttl': both, 'b.ttl': latin1(line('\xb0\xa1')) });
    expect(rdfx('fmt --write --encoding euc-kr .')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a.ttl is valid both as euc-kr and as UTF-8'),
    });
    expect([read('a.ttl', null), read('b.ttl')]).toEqual([both, line('가')]);
    expect(rdfx('fmt --encoding euc-kr', both).stdout).toBe(line('치'));
  });

  it('has --check name the files that --write would change', () => {
    expect(folderWith(files).rdfx('fmt --check --encoding windows-1252 .')).toEqual({
      status: 1,
      stdout: '',
      stderr:
        'messy.ttl: not formatted\ntidy.ttl: not formatted: only its encoding differs\nrdfx: warning: utf8.ttl is valid UTF-8, and is read as that and not as windows-1252\n',
    });
  });
});
