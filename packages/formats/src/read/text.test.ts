import { describe, expect, it } from 'vitest';
import { decodeText, splitLines } from './text';

const TEXT = 'Müller – α\nsecond line\n';
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (letter) => letter.codePointAt(0)!).buffer);

describe('decodeText', () => {
  it.each([
    ['UTF-8', (text: string) => Buffer.from(text)],
    ['UTF-16LE', (text: string) => Buffer.from(text, 'utf16le')],
    ['UTF-16BE', (text: string) => Buffer.from(text, 'utf16le').swap16()],
    ['UTF-32LE', utf32],
    ['UTF-32BE', (text: string) => utf32(text).swap32()],
  ])('reads %s with and without a byte-order mark', (_, encode) => {
    expect(decodeText(encode(`\ufeff${TEXT}`))).toBe(TEXT);
    expect(decodeText(encode(`> ${TEXT}`))).toBe(`> ${TEXT}`);
  });

  it('reads what is not UTF-8 as Windows-1252', () => {
    expect(decodeText(Buffer.from('M\xfcller \x96\xa0\x80', 'latin1'))).toBe('Müller – €');
  });

  it('refuses binary data, and names the kinds it knows', () => {
    expect(() => decodeText(Uint8Array.of(0x7f, 0x45, 2, 1, 0), 'a.bin')).toThrow('a.bin: This is binary data');
    expect(() => decodeText(Buffer.from(`${'a'.repeat(5000)}\0`))).toThrow('binary');
    expect(() => decodeText(Buffer.from('PK\x03\x04'))).toThrow('zip archive');
    expect(() => decodeText(Buffer.from('{\\rtf1 ACGT}'))).toThrow('RTF');
    expect(() => decodeText(Buffer.from('\ufeffabc', 'utf16le').subarray(0, -1))).toThrow('cut short');
  });
});

it('splits lines at any ending and keeps their numbers', () => {
  expect(splitLines('a\r\nb\rc\n\nd\r\r\ne')).toEqual(['a', 'b', 'c', '', 'd', 'e']);
  expect(splitLines('a\n\x1a')).toEqual(['a']);
  expect(splitLines('')).toEqual([]);
});
