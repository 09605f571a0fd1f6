import { rationed } from './bytes.js';
import { type Content, type Stored, withContent } from './content.js';
import type { FileKind } from './file-kind.js';
import { signatureOf } from './signature.js';
import { decodeText } from './text-decoding.js';
import { textKind } from './text-types.js';
import { audioTypeOf } from './tracks.js';
import { typesOf } from './type-names.js';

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
