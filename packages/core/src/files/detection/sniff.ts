// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are what marks binary data.

import { rationed } from '../bytes.js';
import { type Content, type Stored, withContent } from '../content.js';
import type { FileKind } from '../file-kind.js';
import { typesOf } from '../type-names.js';
import { signatureOf } from './signature.js';
import { textKind } from './text-types.js';
import { audioTypeOf } from './tracks.js';

/** Leaves out white space, and the escape, end-of-file and separator codes that text does use. */
const CONTROLS = /[\x01-\x08\x0e-\x19]/g;

function encodingOf(head: Uint8Array): string {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  // Lenient decoding keeps the ASCII of any legacy code page, which is all that is looked at.
  return 'utf-8';
}

/** The first bytes as text, unless they hold a NUL, or more control codes than stray into text. */
function decodeText(head: Uint8Array): string | undefined {
  const text = new TextDecoder(encodingOf(head)).decode(head);
  const controls = text.match(CONTROLS)?.length ?? 0;
  return text.includes('\0') || controls > 1 + text.length / 100 ? undefined : text;
}

const HEAD_BYTES = 64 * 1024;

/** Other signatures occur in text by chance: a CSV may start with "BMI", "ID3" or "solid oak". */
function isTextFormat(extension: string, text: string): boolean {
  if (extension === 'stl') return /^\s*(?:facet\s+normal|endsolid)\b/im.test(text.slice(0, 1024));
  if (extension === 'ps') return /^%!(?:PS|\s)/.test(text);
  return /^(?:pdf|rtf|eps|pgp|reg)$/.test(extension);
}

async function kindOf(content: Content): Promise<FileKind> {
  const head = await content.read(0, HEAD_BYTES);
  if (head.length === 0) return { types: ['application/x-empty'] };
  const signed = await signatureOf(head, content);
  const text = decodeText(head);
  if (text !== undefined && !(signed && isTextFormat(signed.ext, text))) {
    return textKind(text, head.length === content.size);
  }
  if (!signed) return { types: ['application/octet-stream'] };
  const types = typesOf(signed.mime);
  const audio = await audioTypeOf(signed.mime, head, rationed(content));
  return { types: audio ? [audio, ...types] : types, extension: signed.ext };
}

export function sniff(file: Stored): Promise<FileKind> {
  return withContent(file, kindOf);
}
