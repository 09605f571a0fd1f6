import { mistake } from '../errors/runtime-exception.js';
import { fileSystem, holdsUpload, reportedPaths } from './disk.js';

/** The places where an upload's bytes may be. */
export interface Stored {
  readonly size: number;
  readonly path?: string;
  readonly buffer?: Uint8Array;
  readonly raw: unknown;
}

export interface Content {
  readonly size: number;
  /** The result is shorter than `length` at the end of the file. */
  read(start: number, length: number): Promise<Uint8Array>;
}

function outOfReach(): never {
  return mistake(
    'The content of an upload is needed, but it is neither in memory nor on this disk. ' +
      'If the parser stores files elsewhere, have it keep them here until they are checked, ' +
      'or use only rules that do not read content, such as "file" and "extensions".',
  );
}

/** Opens an upload for as long as `use` takes. */
export async function withContent<T>(
  file: Stored,
  use: (content: Content) => Promise<T>,
): Promise<T> {
  const { buffer, path, raw } = file;
  if (buffer) {
    return use({
      size: buffer.length,
      read: async (start, length) => buffer.subarray(start, start + length),
    });
  }
  if (path !== undefined) {
    if (reportedPaths.has(file) && !(await holdsUpload(path, file.size))) outOfReach();
    return withDiskContent(path, use);
  }
  if (!(raw instanceof Blob)) return outOfReach();
  return use({
    size: raw.size,
    read: async (start, length) => new Uint8Array(await bytesOf(raw.slice(start, start + length))),
  });
}

interface BlobReader {
  result: ArrayBuffer;
  error: unknown;
  onload(): void;
  onerror(): void;
  readAsArrayBuffer(blob: Blob): void;
}
declare const FileReader: new () => BlobReader;

/** The blobs of jsdom have no `arrayBuffer`. */
function bytesOf(blob: Blob): Promise<ArrayBuffer> {
  if (typeof blob.arrayBuffer === 'function') return blob.arrayBuffer();
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}

async function withDiskContent<T>(path: string, use: (content: Content) => Promise<T>): Promise<T> {
  const handle = await fileSystem()
    .open(path)
    .catch((error: NodeJS.ErrnoException) =>
      error.code === 'ENOENT' ? outOfReach() : Promise.reject(error),
    );
  try {
    const { size } = await handle.stat();
    const read = async (start: number, length: number): Promise<Uint8Array> => {
      const bytes = new Uint8Array(Math.max(0, Math.min(length, size - start)));
      if (bytes.length === 0) return bytes;
      return bytes.subarray(0, (await handle.read(bytes, 0, bytes.length, start)).bytesRead);
    };
    return await use({ size, read });
  } finally {
    await handle.close();
  }
}
