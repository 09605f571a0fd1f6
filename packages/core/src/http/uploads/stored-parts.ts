// Parsers take some parts of a multipart body for files, though the client meant them as data.

import { canBeUpload, reportedPaths } from '../../files/disk.js';
import { UploadedFile } from '../../files/uploaded-file.js';

const JSON_TYPE = /^\s*application\/(?:[\w.-]{1,64}\+)?json\s*(?:;|$)/i;
const TEXT_TYPE = /^\s*text\/plain\s*(?:;|$)/i;

/** By the parser's own object, which is the same for each validator of a request. */
const taken = new WeakMap<object, Uint8Array>();

/** The type that the client gave a part. */
function typeOf({ raw }: UploadedFile): string {
  const { mimetype, type } = Object(raw) as Record<string, unknown>;
  const given = mimetype ?? type;
  return typeof given === 'string' ? given : '';
}

export const isJsonPart = (value: unknown): value is UploadedFile =>
  value instanceof UploadedFile && JSON_TYPE.test(typeOf(value));

/** Formidable 2 and 3 make a file of each part that has a type. To other parsers, one with no file name is text. */
export const isTextPart = (value: unknown): value is UploadedFile =>
  value instanceof UploadedFile &&
  value.name === '' &&
  (isJsonPart(value) || TEXT_TYPE.test(typeOf(value)));

/** `FormData` calls a `Blob` "blob". A file that a person chose has a name of its own. */
export const hasOwnName = ({ name }: UploadedFile): boolean => name !== '' && name !== 'blob';

/**
 * Which parts are data is known only in the middle of a check, which does not wait for its input.
 * So this read is synchronous: the file is small, and has just been written.
 */
function takeFromDisk(file: UploadedFile, path: string): Uint8Array | undefined {
  const fs = process.getBuiltinModule('node:fs');
  let bytes: Uint8Array | undefined;
  try {
    if (!canBeUpload(fs.lstatSync(path), file.size)) return undefined;
    bytes = fs.readFileSync(path);
    if (!reportedPaths.has(file)) fs.unlinkSync(path);
  } catch {
    // A storage engine may name a path on another machine, and that must not end in a 500.
  }
  return bytes;
}

/** The bytes of a part, whose temporary file is then removed. Nothing if they are stored elsewhere. */
export function takeBytes(file: UploadedFile): Uint8Array | undefined {
  if (file.buffer || file.path === undefined) return file.buffer;
  const raw = Object(file.raw) as object;
  const bytes = taken.get(raw) ?? takeFromDisk(file, file.path);
  if (bytes) taken.set(raw, bytes);
  return bytes;
}

/** A later validator may declare a file where an earlier one found data, and removed it from the disk. */
export function stillWhole(file: UploadedFile): UploadedFile {
  const buffer = taken.get(file.raw as object);
  return buffer ? new UploadedFile({ ...file, path: undefined, buffer }) : file;
}
