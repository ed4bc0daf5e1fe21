/** Gathers the letters of one record: upper case, with spaces, numbers and gap signs left out. */
import { NUCLEOTIDES, toBytes, toText } from '@inv/core-types';
import type { ReadContext } from './context';

/** What a byte is, where it is not a letter. */
const Kind = { Other: 0, Filler: 1, Gap: 2 } as const;
const FILLERS = ' \t\f\v\x1a0123456789';
const ANY_LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ*';
/** How many letters are looked at to tell protein from DNA with a slip in it. */
const SAMPLED_LETTERS = 200;

function letterTable(dna: boolean): Uint8Array {
  const table = new Uint8Array(256);
  for (const filler of FILLERS) table[filler.charCodeAt(0)] = Kind.Filler;
  table['-'.charCodeAt(0)] = Kind.Gap;
  for (const letter of dna ? NUCLEOTIDES : ANY_LETTERS) {
    const stored = dna && letter === 'U' ? 'T' : letter;
    table[letter.charCodeAt(0)] = table[letter.toLowerCase().charCodeAt(0)] = stored.charCodeAt(0);
  }
  return table;
}

/** The share of the letters that are A, C, G, T, U or N. */
export function baseShare(letters: string): number {
  return letters.replace(/[^ACGTUN]/gi, '').length / letters.length;
}

export class LetterBuffer {
  length = 0;
  /** Whether gap signs were left out of this record. */
  hasGaps = false;
  private lengthAtLineStart = 0;
  private letters = new Uint8Array(1 << 16);
  private readonly table: Uint8Array;
  private readonly dna: boolean;

  constructor(private readonly context: ReadContext) {
    this.dna = context.options.alphabet !== 'any';
    this.table = letterTable(this.dna);
  }

  get lineHasLetters(): boolean {
    return this.length > this.lengthAtLineStart;
  }

  startLine(): void {
    this.lengthAtLineStart = this.length;
  }

  /** Appends from `start` up to the first byte that has no place in a line of sequence, and returns its index. */
  appendRun(bytes: Uint8Array, start: number): number {
    const end = bytes.length;
    if (this.length + end - start > this.letters.length) this.grow(end - start);
    const { letters, table } = this;
    let length = this.length;
    let index = start;
    for (; index < end; index++) {
      const letter = table[bytes[index]];
      if (letter > Kind.Gap) letters[length++] = letter;
      else if (letter === Kind.Other) break;
      else if (letter === Kind.Gap) this.hasGaps = true;
    }
    this.length = length;
    const limit = this.context.limits.letters;
    if (length > limit) throw this.context.overLimit(`A record may have ${limit} letters, and this one has more.`);
    return index;
  }

  /** Appends a line of sequence. If it is not one, returns the text from its first wrong character on. */
  tryLine(bytes: Uint8Array): string | undefined {
    const stop = this.appendRun(bytes, 0);
    if (stop === bytes.length) return undefined;
    // Decoding turns no-break spaces into plain ones, and drops invisible marks.
    const rest = toBytes(
      this.context.text(bytes[stop] < 0x80 ? bytes.subarray(stop, stop + 999) : bytes.subarray(stop)),
    );
    const wrong = this.appendRun(rest, 0);
    return wrong === rest.length ? undefined : toText(rest.subarray(wrong));
  }

  appendLine(bytes: Uint8Array, recordName: string): void {
    const wrong = this.tryLine(bytes);
    if (wrong !== undefined) throw this.context.error(this.explain(wrong, `The record "${recordName}"`));
  }

  /** Says why `wrong`, the rest of a line, is not sequence. */
  explain(wrong: string, subject: string): string {
    const [character] = wrong;
    if (character === '>') return '">" is in the middle of a line. Were files joined that lack a final newline?';
    const cause = `${JSON.stringify(character)} is not a ${this.dna ? 'nucleotide' : 'letter'}.`;
    if (!this.dna) return cause;
    const sample = this.tail() + wrong.slice(0, SAMPLED_LETTERS).replace(/[^a-z]/gi, '');
    const isProse = /[a-z]/.test(wrong) && /[^\w\s*-]|\s[a-z]{1,9}\s/i.test(wrong);
    if (/[EFILPQ]/i.test(character) && baseShare(sample) < 0.6 && !isProse)
      return `${cause} ${subject} looks like protein.`;
    return /[X?]/i.test(character) ? `${cause} An unknown base is written N.` : cause;
  }

  /** The last few letters. */
  tail(): string {
    return toText(this.letters.subarray(Math.max(0, this.length - SAMPLED_LETTERS), this.length));
  }

  /** Returns the letters and starts again. */
  take(): Uint8Array {
    const sequence = this.letters.slice(0, this.length);
    this.length = this.lengthAtLineStart = 0;
    this.hasGaps = false;
    return sequence;
  }

  private grow(extra: number): void {
    const needed = this.length + extra;
    const letters = new Uint8Array(Math.max(needed, Math.min(2 * needed, this.context.limits.letters + extra)));
    letters.set(this.letters.subarray(0, this.length));
    this.letters = letters;
  }
}
