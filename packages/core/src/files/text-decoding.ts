// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are what marks binary data.

/** Leaves out white space, and the escape, end-of-file and separator codes that text does use. */
const CONTROLS = /[\x01-\x08\x0e-\x19]/g;

function encodingOf(head: Uint8Array): string {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  // Lenient decoding keeps the ASCII of any legacy code page, which is all that is looked at.
  return 'utf-8';
}

/** The first bytes as text, unless they hold a NUL, or more control codes than stray into text. */
export function decodeText(head: Uint8Array): string | undefined {
  const text = new TextDecoder(encodingOf(head)).decode(head);
  const controls = text.match(CONTROLS)?.length ?? 0;
  return text.includes('\0') || controls > 1 + text.length / 100 ? undefined : text;
}
