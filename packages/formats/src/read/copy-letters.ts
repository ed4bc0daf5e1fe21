/**
 * The hot loop of reading: checks, upper-cases and copies letters across lines, four at a time where it can.
 * It stands alone and takes only typed arrays, so that the compiler optimises it once and early.
 */
import { NUCLEOTIDES } from '@inv/core-types';

/** What a byte is, where it is not a letter. */
const OTHER = 0;
const FILLER = 1;
const GAP = 2;
const LINE_FEED = 3;
const CARRIAGE_RETURN = 4;
const FILLERS = ' \t\f\v\x1a0123456789';
const ANY_LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ*';

export interface LetterTables {
  /** The stored letter of each byte, or its kind. */
  ofByte: Uint8Array;
  /** The stored letters of two bytes that are both letters, or 0. */
  ofPair: Uint16Array;
}

export function letterTables(dna: boolean): LetterTables {
  const ofByte = new Uint8Array(256);
  for (const filler of FILLERS) ofByte[filler.charCodeAt(0)] = FILLER;
  [ofByte[0x2d], ofByte[0x0a], ofByte[0x0d]] = [GAP, LINE_FEED, CARRIAGE_RETURN];
  const upper = dna ? NUCLEOTIDES : ANY_LETTERS;
  const stored = (dna ? upper.replace('U', 'T') : upper).repeat(2);
  const bytes = Array.from(upper + upper.toLowerCase(), (letter) => letter.charCodeAt(0));
  bytes.forEach((byte, index) => (ofByte[byte] = stored.charCodeAt(index)));
  const ofPair = new Uint16Array(1 << 16);
  for (const low of bytes) for (const high of bytes) ofPair[low | (high << 8)] = ofByte[low] | (ofByte[high] << 8);
  return { ofByte, ofPair };
}

export interface CopyState {
  /** Letters in the target. */
  length: number;
  lengthAtLineStart: number;
  /** Lines that the last call ended. */
  lines: number;
  gaps: number;
}

/** Copies from `start` up to the first byte that has no place in a sequence, and returns its index. */
export function copyLetters(
  source: DataView,
  start: number,
  end: number,
  target: DataView,
  tables: LetterTables,
  state: CopyState,
): number {
  const { ofByte, ofPair } = tables;
  let { length, lengthAtLineStart, gaps } = state;
  let lines = 0;
  let index = start;
  for (; index < end; index++) {
    // Stops short of the last byte, which the step below then reads.
    for (; index + 4 < end; index += 4, length += 4) {
      const word = source.getInt32(index, true);
      const low = ofPair[word & 0xffff];
      const high = ofPair[word >>> 16];
      if (low === 0 || high === 0) break;
      target.setInt32(length, low | (high << 16), true);
    }
    const letter = ofByte[source.getUint8(index)];
    if (letter > CARRIAGE_RETURN) {
      target.setUint8(length++, letter);
    } else if (letter === LINE_FEED) {
      lines++;
      lengthAtLineStart = length;
    } else if (letter === GAP) {
      gaps++;
    } else if (letter === OTHER) {
      break;
    } else if (letter === CARRIAGE_RETURN && (index + 1 === end || source.getUint8(index + 1) !== 0x0a)) {
      break;
    }
  }
  state.length = length;
  state.lengthAtLineStart = lengthAtLineStart;
  state.lines = lines;
  state.gaps = gaps;
  return index;
}
