import { numberAt } from '../bytes.js';
import type { Content } from '../content.js';
import { type Box, boxesAt, boxesIn } from './boxes.js';
import type { Frame } from './tiff.js';

const MAX_BOX_BYTES = 64 * 1024;

function dataOf(content: Content, { start, end }: Box): Promise<Uint8Array> {
  return content.read(start, Math.min(end - start, MAX_BOX_BYTES));
}

async function first(content: Content, path: string): Promise<Box> {
  for await (const box of boxesAt(content, path.split('/'))) return box;
  return { name: '', start: 0, end: 0 };
}

/** Which properties the main image has, counted from 1. Its tiles and thumbnails have others. */
async function mainProperties(content: Content): Promise<number[]> {
  const main = await dataOf(content, await first(content, 'meta/pitm'));
  const mainId = numberAt(main, 4, main[0] ? 4 : 2);
  const table = await dataOf(content, await first(content, 'meta/iprp/ipma'));
  const idLength = table[0] ? 4 : 2;
  const [indexLength, mask] = numberAt(table, 3, 1) & 1 ? [2, 0x7fff] : [1, 0x7f];
  for (let at = 8; at < table.length; ) {
    const length = numberAt(table, at + idLength, 1);
    const indexes = at + idLength + 1;
    if (numberAt(table, at, idLength) === mainId) {
      return Array.from(
        { length },
        (_, nth) => numberAt(table, indexes + nth * indexLength, indexLength) & mask,
      );
    }
    at = indexes + length * indexLength;
  }
  return [];
}

/** HEIC and AVIF store a size, and then may crop and turn it. */
export async function heifFrame(content: Content): Promise<Frame> {
  const wanted = await mainProperties(content);
  const properties = new Map<string, Uint8Array>();
  let index = 0;
  for await (const box of boxesIn(content, await first(content, 'meta/iprp/ipco'))) {
    if (wanted.includes(++index)) properties.set(box.name, await dataOf(content, box));
  }
  const number = (name: string, at: number, length = 4): number =>
    numberAt(properties.get(name) ?? new Uint8Array(), at, length);
  const side = (stored: number, cropAt: number): number =>
    Math.min(stored, Math.round(number('clap', cropAt) / number('clap', cropAt + 4)) || stored);
  return {
    width: side(number('ispe', 4), 0),
    height: side(number('ispe', 8), 8),
    isTurned: number('irot', 0, 1) % 2 === 1,
  };
}
