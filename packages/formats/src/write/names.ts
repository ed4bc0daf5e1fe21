/** Record names made legal for each format. Percent-encoding keeps different names different, and can be undone. */

const LONGEST_READ_NAME = 254;

function percentEncode(name: string, illegal: RegExp): string {
  const encode = (character: string): string =>
    Array.from(new TextEncoder().encode(character), (byte) => `%${byte.toString(16).padStart(2, '0')}`)
      .join('')
      .toUpperCase();
  return name.replace(illegal, encode) || '_';
}

/** For PAF, BED and MAF, whose readers split at white space and skip lines that start with `#`. */
export function fieldName(name: string): string {
  return percentEncode(name, /^#|[\s\p{Cc}]/gu);
}

/** SAM's rule for reference names, which VCF shares. */
export function contigName(name: string): string {
  return percentEncode(name, /^[#*=]|[^\w!#$%&*+./:;=?@^|~-]/gu);
}

export function readName(name: string): string {
  return percentEncode(name, /^\*$|[^!-?A-~]/gu).slice(0, LONGEST_READ_NAME);
}

export function infoValue(text: string): string {
  return percentEncode(text, /^\.$|[%,:;=]|[^!-~]/gu);
}

/** A leading apostrophe stops a spreadsheet from running the cell as a formula, or unquoting it into one. */
export function spreadsheetCell(text: string): string {
  const cell = text.replace(/\p{Cc}/gu, ' ');
  return /^\s*[=+\-@"]/.test(cell) ? `'${cell}` : cell;
}
