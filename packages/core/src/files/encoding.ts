import { mistake } from '../errors/runtime-exception.js';
import { type Stored, withContent } from './content.js';
import { requireTextCodecs } from './platform.js';

const CHUNK_BYTES = 256 * 1024;

/** Takes the chunks of one text in order, and says whether it is valid so far. */
type ChunkCheck = (chunk: Uint8Array, more: boolean) => boolean;

export function encodingChecker(label: string): () => ChunkCheck {
  // To TextDecoder, "ascii" means windows-1252, which takes every byte.
  if (/^(?:us-)?ascii$/i.test(label)) return () => (chunk) => chunk.every((byte) => byte < 128);
  requireTextCodecs();
  try {
    new TextDecoder(label);
  } catch {
    mistake(`Unknown encoding "${label}".`);
  }
  return () => {
    const decoder = new TextDecoder(label, { fatal: true });
    return (chunk, more) => {
      try {
        decoder.decode(chunk, { stream: more });
        return true;
      } catch {
        return false;
      }
    };
  };
}

/** A bad byte can be anywhere, so this reads to the end, one chunk in memory at a time. */
export function fileHasEncoding(file: Stored, check: ChunkCheck): Promise<boolean> {
  return withContent(file, async (content) => {
    for (let start = 0; ; start += CHUNK_BYTES) {
      const chunk = await content.read(start, CHUNK_BYTES);
      const more = chunk.length === CHUNK_BYTES;
      if (!check(chunk, more)) return false;
      if (!more) return true;
    }
  });
}
