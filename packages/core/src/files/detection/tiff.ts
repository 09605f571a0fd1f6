import { numberAt, textAt } from '../bytes.js';
import type { Content } from '../content.js';

const [WIDTH, HEIGHT, ORIENTATION] = [256, 257, 274];
/** The length of a value, by the code of its type. */
const LENGTHS: Readonly<Record<number, number>> = { 3: 2, 4: 4, 16: 8 };
const MAX_TAGS = 1024;

/** An image's size as it is stored. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  /** It is to be shown a quarter turn from how it is stored. */
  readonly isTurned: boolean;
}

/** Reads the first directory of a TIFF, or of the EXIF data at `start`, which has the same form. */
export async function tiffFrame(content: Content, start = 0): Promise<Frame> {
  const header = await content.read(start, 16);
  const isLittleEndian = textAt(header, 0, 2) === 'II';
  const number = (bytes: Uint8Array, at: number, length: number): number =>
    numberAt(bytes, at, length, isLittleEndian);
  // BigTIFF has wider offsets and counts.
  const [word, countLength] = number(header, 2, 2) === 43 ? [8, 8] : [4, 2];
  const tagLength = 4 + 2 * word;
  const directory = await content.read(
    start + number(header, word, word),
    countLength + MAX_TAGS * tagLength,
  );
  const tags = new Map<number, number>();
  for (let tag = Math.min(number(directory, 0, countLength), MAX_TAGS) - 1; tag >= 0; tag--) {
    const at = countLength + tag * tagLength;
    const length = LENGTHS[number(directory, at + 2, 2)] ?? 0;
    tags.set(number(directory, at, 2), number(directory, at + 4 + word, length));
  }
  return {
    width: tags.get(WIDTH) ?? 0,
    height: tags.get(HEIGHT) ?? 0,
    isTurned: [5, 6, 7, 8].includes(tags.get(ORIENTATION) ?? 1),
  };
}
