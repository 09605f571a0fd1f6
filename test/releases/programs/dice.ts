import { createHash } from 'node:crypto';

/** Random choices that are the same for the same name. */
export class Dice {
  private block = Buffer.alloc(0);
  private blocks = 0;

  constructor(private readonly name: string) {}

  private next(): number {
    if (this.block.length === 0) {
      this.block = createHash('sha512')
        .update(`${this.name} ${this.blocks++}`)
        .digest();
    }
    const value = this.block.readUInt16LE() / 0x10000;
    this.block = this.block.subarray(2);
    return value;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)] as T;
  }

  /** One of the items, or else nothing. */
  maybe<T>(probability: number, items: readonly T[] = []): T | undefined {
    return items.length > 0 && this.chance(probability) ? this.pick(items) : undefined;
  }

  /** From `least` to `most` different items, in any order. */
  some<T>(items: readonly T[], least: number, most: number): T[] {
    const rest = [...items];
    const length = Math.min(this.between(least, most), rest.length);
    return Array.from({ length }, () => rest.splice(this.between(0, rest.length - 1), 1)[0] as T);
  }
}
