import { numberAt, textAt } from '../bytes.js';
import type { Content } from '../content.js';

/** The closing record, and the longest comment that can follow it. */
const TAIL_BYTES = 22 + 0xffff;
const MAX_DIRECTORY_BYTES = 2 * 1024 * 1024;

export interface ZipEntry {
  readonly name: string;
  /** Where its header is in the archive. */
  readonly start: number;
}

/** The entries that an archive lists at its end. Nothing is unpacked. */
export async function zipEntries(content: Content): Promise<ZipEntry[]> {
  const tail = await content.read(Math.max(0, content.size - TAIL_BYTES), TAIL_BYTES);
  const closing = textAt(tail).lastIndexOf('PK\x05\x06');
  if (closing < 0) return [];
  const directory = await content.read(
    numberAt(tail, closing + 16, 4, true),
    Math.min(numberAt(tail, closing + 12, 4, true), MAX_DIRECTORY_BYTES),
  );
  const text = textAt(directory);
  const entries: ZipEntry[] = [];
  for (let at = 0; text.startsWith('PK\x01\x02', at); ) {
    const field = (offset: number, length = 2): number =>
      numberAt(directory, at + offset, length, true);
    entries.push({ name: text.slice(at + 46, at + 46 + field(28)), start: field(42, 4) });
    at += 46 + field(28) + field(30) + field(32);
  }
  return entries;
}
