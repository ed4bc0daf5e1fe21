import { gaveUp } from '../budget';

export const KEY_SIZE = 4;
export const ABSENT = -1;
const SLOT_SIZE = KEY_SIZE + 1;
/** 160 MB. */
const MAX_SLOTS = 2 ** 23;

/** A hash table from four integers to a non-negative one, in one array. A `Map` would need an object for each key. */
export class StateTable {
  /** A slot holds its key, then its value plus one, so that zero marks it as free. */
  private slots = new Int32Array(16 * SLOT_SIZE);
  private capacity = 16;
  private count = 0;

  get(key: Int32Array): number {
    return this.slots[this.find(key, 0) + KEY_SIZE] - 1;
  }

  set(key: Int32Array, value: number): void {
    if (this.store(key, 0, value + 1) && ++this.count > 0.6 * this.capacity) this.grow();
  }

  private store(keys: Int32Array, at: number, stored: number): boolean {
    const slot = this.find(keys, at);
    const isNew = this.slots[slot + KEY_SIZE] === 0;
    for (let index = 0; index < KEY_SIZE; index++) this.slots[slot + index] = keys[at + index];
    this.slots[slot + KEY_SIZE] = stored;
    return isNew;
  }

  private find(keys: Int32Array, at: number): number {
    const { slots } = this;
    const a = keys[at];
    const b = keys[at + 1];
    const c = keys[at + 2];
    const d = keys[at + 3];
    let hash =
      Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca77) + Math.imul(c, 0xc2b2ae3d) + Math.imul(d, 0x27d4eb2f);
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
    const mask = this.capacity - 1;
    for (let index = (hash ^ (hash >>> 15)) & mask; ; index = (index + 1) & mask) {
      const slot = index * SLOT_SIZE;
      if (slots[slot + KEY_SIZE] === 0) return slot;
      if (slots[slot] === a && slots[slot + 1] === b && slots[slot + 2] === c && slots[slot + 3] === d) return slot;
    }
  }

  private grow(): void {
    if (this.capacity === MAX_SLOTS) {
      throw gaveUp('the search used up its memory budget', 'Narrow the range of operation lengths.');
    }
    const old = this.slots;
    this.capacity *= 2;
    this.slots = new Int32Array(this.capacity * SLOT_SIZE);
    for (let slot = 0; slot < old.length; slot += SLOT_SIZE) {
      if (old[slot + KEY_SIZE] !== 0) this.store(old, slot, old[slot + KEY_SIZE]);
    }
  }
}
