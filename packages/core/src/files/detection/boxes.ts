import { numberAt, textAt } from '../bytes.js';
import type { Content } from '../content.js';

/** A part of an MP4, HEIF or AVIF file. `start` is where its data begins. */
export interface Box {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

export async function* boxesIn(
  content: Content,
  { start, end }: Omit<Box, 'name'> = { start: 0, end: content.size },
): AsyncGenerator<Box> {
  for (let at = start; at < end; ) {
    const header = await content.read(at, 16);
    const written = numberAt(header, 0, 4);
    // 1 says that the length follows in 64 bits, and 0 that the box takes the rest.
    const length = written === 1 ? numberAt(header, 8, 8) : written || end - at;
    if (header.length < 8 || length < 8) return;
    yield { name: textAt(header, 4, 4), start: at + (written === 1 ? 16 : 8), end: at + length };
    at += length;
  }
}

/** Every box at the end of a path of names. */
export async function* boxesAt(
  content: Content,
  [name, ...rest]: readonly string[],
  parent?: Box,
): AsyncGenerator<Box> {
  for await (const box of boxesIn(content, parent)) {
    if (box.name !== name) continue;
    // A `meta` box has a version before its children.
    const inside = name === 'meta' ? { ...box, start: box.start + 4 } : box;
    if (rest.length === 0) yield box;
    else yield* boxesAt(content, rest, inside);
  }
}
