import { readBytes } from './content.js';
import { decodeText, textTypes } from './text-types.js';
import type { UploadedFile } from './uploaded-file.js';

const HEAD_BYTES = 64 * 1024;
/** A photo's size comes after its metadata, colour profile and thumbnails. */
const IMAGE_HEAD_BYTES = 1024 * 1024;

/** Signatures that are themselves text, and long enough not to start a sentence by chance. */
const TEXT_SIGNATURES = /^(?:pdf|rtf|ps|eps|ics|vcf|vtt|stl|pgp|reg)$/;

/** The legacy Office formats share one signature. */
const COMPOUND_TYPES = [
  'application/msword',
  'application/vnd.ms-excel',
  'application/vnd.ms-powerpoint',
];

export interface FileKind {
  readonly types: readonly string[];
  /** The usual extension, where the content has a signature. */
  readonly extension?: string;
}

export async function sniff(file: UploadedFile): Promise<FileKind> {
  const head = await readBytes(file, 0, HEAD_BYTES);
  if (head.length === 0) return { types: ['application/x-empty'] };
  const { fileTypeFromBuffer } = await import('file-type/core');
  // A parser may throw on a damaged or cut-off header: that is a file of no known type.
  const signed = await fileTypeFromBuffer(head).catch(() => undefined);
  const text = decodeText(head);
  // Short signatures also occur in text: a CSV may start with "BMI" or "ID3".
  if (text !== undefined && !TEXT_SIGNATURES.test(signed?.ext ?? '')) {
    return { types: textTypes(text, head.length < HEAD_BYTES) };
  }
  if (!signed) return { types: ['application/octet-stream'] };
  if (signed.ext === 'cfb') return { types: [signed.mime, ...COMPOUND_TYPES] };
  if (signed.ext === 'apng') return { types: [signed.mime, 'image/png'], extension: 'apng' };
  return { types: [signed.mime], extension: signed.ext };
}

export async function typeOfExtension(extension: string): Promise<string | null> {
  const { default: mime } = await import('mime');
  return mime.getType(extension);
}

export async function imageDimensions(
  file: UploadedFile,
): Promise<{ width: number; height: number } | undefined> {
  const { imageSize } = await import('image-size');
  const head = await readBytes(file, 0, IMAGE_HEAD_BYTES);
  try {
    const { width, height } = imageSize(head);
    return width > 0 && height > 0 ? { width, height } : undefined;
  } catch {
    return undefined;
  }
}
