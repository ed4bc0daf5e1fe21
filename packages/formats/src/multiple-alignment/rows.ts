import { InputError, type SequenceRecord } from '@inv/core-types';

/** Rows of one length, in upper case, with `-` for every gap. */
export type MultipleAlignment = SequenceRecord<string>[];

interface Row {
  name: string;
  line: number;
  pieces: string[];
}

/** Collects the rows of one alignment, piece by piece, and checks them as a whole. */
export class RowCollector {
  private readonly rows: Row[] = [];
  private readonly byName = new Map<string, Row>();

  constructor(private readonly file?: string) {}

  /** Starts a row. From now on the name means this one. */
  open(name: string, line: number): void {
    const row = { name, line, pieces: [] };
    this.rows.push(row);
    this.byName.set(name, row);
  }

  /** Adds letters to the named row, which is started if it is new. Spaces and position numbers are dropped. */
  append(name: string, text: string, line: number): void {
    // Word processors turn hyphens into dashes.
    const piece = text.replace(/[\s\d]+/g, '').replace(/[.~_\u2010-\u2014\u2212]/g, '-');
    const stray = /[^A-Za-z*?-]/u.exec(piece)?.[0];
    if (stray !== undefined) {
      const cause = `${JSON.stringify(stray)} in the row "${name}" is neither a letter nor a gap.`;
      throw new InputError(cause, { file: this.file, line });
    }
    if (!this.byName.has(name)) this.open(name, line);
    this.byName.get(name)?.pieces.push(piece.toUpperCase());
  }

  finish(): MultipleAlignment {
    const { file, rows } = this;
    const records = rows.map(({ name, pieces }) => ({ name, sequence: pieces.join('') }));
    if (records.every(({ sequence }) => /^-*$/.test(sequence))) {
      throw new InputError('The alignment is empty: it has no row with letters.', { file, line: rows.at(0)?.line });
    }
    const [first] = records;
    if (records.length === 1) {
      const cause = `The alignment has a single row, "${first.name}". It needs at least two.`;
      throw new InputError(cause, { file, line: rows[0].line });
    }
    const odd = records.findIndex(({ sequence }) => sequence.length !== first.sequence.length);
    if (odd < 0) return records;
    throw new InputError(
      `The rows have unequal lengths: "${records[odd].name}" has ${records[odd].sequence.length} columns and ` +
        `"${first.name}" has ${first.sequence.length}. The sequences must be aligned, with "-" for gaps.`,
      { file, line: rows[odd].line },
    );
  }
}
