/** A seeded generator (Weyl sequence through an integer mixer), so that every random test can be replayed. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x632be5ab);
  }

  /** Uniform in [0, 1). */
  next(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  }

  /** Uniform over the whole numbers from `least` to `most`, both included. */
  int(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  logUniformInt(least: number, most: number): number {
    return Math.floor(least * ((most + 1) / least) ** this.next());
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.int(0, items.length - 1)];
  }

  shuffled<Item>(items: Iterable<Item>): Item[] {
    const result = Array.from(items);
    for (let index = result.length - 1; index > 0; index--) {
      const other = this.int(0, index);
      [result[index], result[other]] = [result[other], result[index]];
    }
    return result;
  }

  sequence(length: number, alphabet = 'ACGT'): string {
    const bytes = Buffer.alloc(length);
    for (let index = 0; index < length; index++) bytes[index] = alphabet.charCodeAt(this.int(0, alphabet.length - 1));
    return bytes.toString('latin1');
  }
}
