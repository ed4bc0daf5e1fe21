/** Gene orders in the forms of GRIMM and UniMoG. */
import { InputError, type Chromosome, type GeneOrder, type InputLocation } from '@inv/core-types';
import { splitLines } from '../read/text';

/** The signs that end a chromosome, and whether it is then a circle. */
const ENDS = new Map([
  ['$', false],
  [';', false],
  ['|', false],
  ['@', true],
  [')', true],
]);
const TOKEN = /[$;|@)]|[^\s,"[\]$;|@)]+/g;
const MARKER = /^[+-]?[\p{L}\p{N}_][^>(]*$/u;

interface Line {
  text: string;
  location: InputLocation;
}

function checkMarker(token: string, location: InputLocation): string {
  const shown = JSON.stringify(token.slice(0, 40));
  if (/^[ACGTUN]{30,}$/i.test(token))
    throw new InputError(`${shown} is DNA, not a marker. Is this a FASTA file?`, location);
  if (MARKER.test(token)) return token;
  const advice = token.includes('(')
    ? 'Leave out the brackets, and end a circular chromosome with ")" or "@".'
    : 'A marker is a number or a name, with its sign directly before it.';
  throw new InputError(`${shown} is not a marker. ${advice}`, location);
}

function readChromosomes(lines: readonly Line[]): Chromosome[] {
  const chromosomes: Chromosome[] = [];
  let markers: string[] = [];
  const close = (circular: boolean): void => {
    if (markers.length > 0) chromosomes.push({ markers, circular });
    markers = [];
  };
  for (const { text, location } of lines) {
    if (/[^\s;];[^\s;]/.test(text)) {
      throw new InputError('";" ends a chromosome. Separate markers with spaces, or put a space after it.', location);
    }
    // Word processors turn a hyphen into a dash or a minus sign.
    for (const [token] of text.replace(/[\u2010-\u2014\u2212]/g, '-').matchAll(TOKEN)) {
      const circular = ENDS.get(token);
      if (circular === undefined) markers.push(checkMarker(token, location));
      else close(circular);
    }
  }
  close(false);
  return chromosomes;
}

/**
 * Reads genomes that each start with a `>name` line. With no such line, each line is a genome.
 * `$`, `;` or `|` ends a linear chromosome, and `@` or `)` a circular one. `#` and `//` start comments.
 */
export function readGeneOrders(text: string, file?: string): GeneOrder[] {
  const lines = splitLines(text)
    .map((line, index) => ({
      text: line.replace(/^\s*(#|\/\/).*|\s(#|\/\/).*/, '').trim(),
      location: { file, line: index + 1 },
    }))
    .filter((line) => /[^\s,;"]/.test(line.text));
  if (lines.length === 0) throw new InputError('There is no gene order in it.', { file });
  const headers = lines.flatMap((line, index) => (/^"?>/.test(line.text) ? [index] : []));
  // Words before the first name are a title, but numbers would be markers that get lost.
  const nameless = lines.slice(0, headers.at(0) ?? 0).find((line) => /^[\s\d,+\-$;|@)]+$/.test(line.text));
  if (nameless) throw new InputError('These markers come before the first ">name" line.', nameless.location);

  return (headers.length > 0 ? headers : [...lines.keys()]).map((start, index) => {
    const named = headers.length > 0;
    const name = (named && lines[start].text.replace(/^"?>\s*|[\s",;]+$/g, '')) || `order ${index + 1}`;
    const chromosomes = readChromosomes(named ? lines.slice(start + 1, headers.at(index + 1)) : [lines[start]]);
    if (chromosomes.length === 0) throw new InputError(`"${name}" has no markers.`, lines[start].location);
    return { name, chromosomes };
  });
}
