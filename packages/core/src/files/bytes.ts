import type { Content } from './content.js';

const MAX_READS = 4096;
const MAX_BYTES = 8 * 1024 * 1024;

/** Seems to end once a reader has had its share, so no layout of a file can keep one going. */
export function rationed(content: Content): Content {
  let [reads, bytes] = [0, 0];
  return {
    size: content.size,
    async read(start, length) {
      const available = Math.min(length, content.size - start);
      bytes += Math.max(0, available);
      const isAllowed = ++reads <= MAX_READS && bytes <= MAX_BYTES;
      return isAllowed && available > 0 ? content.read(start, available) : new Uint8Array();
    },
  };
}

const latin1 = new TextDecoder('latin1');

/** One character for each byte, to look for the ASCII names in a format. */
export function textAt(bytes: Uint8Array, start = 0, length = bytes.length): string {
  return latin1.decode(bytes.subarray(start, start + length));
}

/** An unsigned whole number. Bytes past the end count as zeros. */
export function numberAt(
  bytes: Uint8Array,
  start: number,
  length: number,
  isLittleEndian = false,
): number {
  let number = 0;
  for (let at = 0; at < length; at++) {
    number = number * 256 + (bytes[start + (isLittleEndian ? length - 1 - at : at)] ?? 0);
  }
  return number;
}
