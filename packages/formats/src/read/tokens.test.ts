import { describe, expect, it } from 'vitest';
import { readTokenLists } from './tokens';

describe('readTokenLists', () => {
  it.each([
    'a -b a',
    '+a,-b,+a\r\n',
    '# order\na\n−b # flipped\n\na',
    '"a";"-b";"a"',
    '(+a -b +a)',
    '[a, -b, a]',
    'a -b $\na$',
    'a -b | a )',
    'a+,b-,a+',
    '// order\na -b a',
  ])('reads %j', (text) => {
    expect(readTokenLists(text)).toEqual([{ name: '', tokens: ['a', '-b', 'a'] }]);
  });

  it('keeps the punctuation inside names, and reads several lists', () => {
    expect(readTokenLists('>one x\n(-trnL(UAA) trnH-GUG sp|P1 rps12(2))\n> two\n1 @')).toEqual([
      { name: 'one x', tokens: ['-trnL(UAA)', 'trnH-GUG', 'sp|P1', 'rps12(2)'] },
      { name: 'two', tokens: ['1'] },
    ]);
  });

  it('reads a name as a spreadsheet saves it', () => {
    expect(readTokenLists('">one",,\nNa+,-b,')).toEqual([{ name: 'one', tokens: ['Na+', '-b'] }]);
  });

  it('takes the genes of a GenBank record in the order of the sequence', () => {
    const text = [
      'LOCUS       tiny   12 bp    DNA     linear',
      'FEATURES             Location/Qualifiers',
      '     gene            complement(7..12)',
      '                     /gene="late"',
      '     gene            1..6',
      '                     /gene="early"',
      'ORIGIN',
      '        1 acgtacgtac gt',
      '//',
    ].join('\n');
    expect(readTokenLists(text)).toEqual([{ name: 'tiny', tokens: ['early', '-late'] }]);
  });

  it.each([
    ['\n# none\n', 'g.txt: It has no tokens.'],
    ['a\nb - c', 'g.txt, line 2: "-" is not a token'],
    ['a --b', 'line 1: "--b" is not a token'],
    ['>x\n>y\na', 'line 1: The list "x" has no tokens'],
    ['My genes\n>x\na', 'line 1: These tokens need a ">name" line'],
    [`>x\n${'ACGT'.repeat(15)}`, 'line 2: This is DNA'],
  ])('explains %j', (text, message) => {
    expect(() => readTokenLists(text, 'g.txt')).toThrow(message);
  });
});
