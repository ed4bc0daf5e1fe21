const COMPLEMENT: Record<string, string> = { A: 'T', C: 'G', G: 'C', T: 'A' };

export function complement(letter: string): string {
  return COMPLEMENT[letter] ?? letter;
}

export function reverse(text: string): string {
  return Buffer.from(text, 'latin1').reverse().toString('latin1');
}

export function reverseComplement(text: string): string {
  const table = Array.from({ length: 256 }, (_, byte) => complement(String.fromCharCode(byte)).charCodeAt(0));
  const bytes = Buffer.from(text, 'latin1').reverse();
  for (let index = 0; index < bytes.length; index++) bytes[index] = table[bytes[index]];
  return bytes.toString('latin1');
}
