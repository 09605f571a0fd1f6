import { reportedPaths } from '../../files/disk.js';
import { asUpload, UploadedFile, type UploadedFileInit } from '../../files/uploaded-file.js';
import { isPlainContainer } from '../../values/containers.js';

/** A parser's own object for a file. With nested names, a client can overwrite some members. */
type FileRecord = Readonly<Record<string, unknown>>;

export interface ParsedFile {
  readonly file: UploadedFile;
  /** The parser itself wrote the file at its `path`. */
  readonly isTemporary: boolean;
}

type Reading = Partial<UploadedFileInit> & { readonly isTemporary?: boolean };

/** Busboy reads a name as Latin-1, though browsers send UTF-8. */
export function repairName(name: string): string {
  if (!/[\x80-\xff]/.test(name) || /[\u0100-\uffff]/.test(name)) return name;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(
      Uint8Array.from(name, (char) => char.charCodeAt(0)),
    );
  } catch {
    return name;
  }
}

const text = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined;
const bytes = (value: unknown): Uint8Array | undefined =>
  ArrayBuffer.isView(value) ? (value as Uint8Array) : undefined;

/** Any storage engine may report a `path`; multer's own also gives the two halves of it. */
function fromMulter({ originalname, destination, filename, ...record }: FileRecord): Reading {
  const [path, buffer] = [text(record.path), bytes(record.buffer)];
  const isTemporary =
    typeof destination === 'string' &&
    typeof filename === 'string' &&
    typeof record.size === 'number' &&
    path === process.getBuiltinModule('node:path').join(destination, filename);
  // An engine that streams a file away may report 0 for a size that it never learned.
  const size = record.size === 0 && !isTemporary && !buffer ? { size: Number.NaN } : {};
  return { name: repairName(text(originalname) ?? ''), path, buffer, isTemporary, ...size };
}

function fromFileUpload({ name, tempFilePath, data }: FileRecord): Reading {
  const path = text(tempFilePath);
  const place = path ? { path, isTemporary: true } : { buffer: bytes(data) };
  return { name: repairName(text(name) ?? ''), ...place };
}

/** Formidable, in each version's names; most other parsers use the same. */
function fromOther(record: FileRecord): Reading {
  return {
    name: text(record.originalFilename) ?? text(record.name) ?? text(record.filename),
    path: text(record.filepath) ?? text(record.path),
    buffer: bytes(record.buffer) ?? bytes(record.data),
    // With `fileWriteStreamHandler`, formidable makes up a path and writes nothing there.
    isTemporary: isFromFormidable(record) && !('createFileWriteStream' in record),
  };
}

export const isFromMulter = (raw: unknown): boolean =>
  typeof (raw as FileRecord | undefined)?.originalname === 'string';

export const isFromFormidable = (raw: unknown): boolean =>
  typeof raw === 'object' && raw !== null && '_writeStream' in raw;

/** A group holds only files and other groups, so anything else is some parser's file. */
export const isGroup = (value: object): boolean =>
  Array.isArray(value) ||
  (isPlainContainer(value) &&
    Object.values(value).every((item) => item === undefined || typeof item === 'object'));

export function readParsedFile(value: object): ParsedFile {
  const given = asUpload(value);
  if (given) return { file: given, isTemporary: given.path !== undefined };
  const raw = value as FileRecord;
  let read = fromOther;
  if (isFromMulter(raw)) read = fromMulter;
  else if (typeof raw.mv === 'function') read = fromFileUpload;
  const { name = '', isTemporary = false, ...parts } = read(raw);
  const isSized = typeof raw.size === 'number' || text(raw.size) !== undefined;
  const size = isSized ? Number(raw.size) : (parts.buffer?.length ?? Number.NaN);
  const file = new UploadedFile({ name, size, raw, truncated: Boolean(raw.truncated), ...parts });
  if (!isTemporary) reportedPaths.add(file);
  return { file, isTemporary };
}
