import { mistake } from '../errors/runtime-exception.js';
import type { UploadedFile } from './uploaded-file.js';

/** Reads part of an upload; the result is shorter than `length` at the end of the file. */
export async function readBytes(
  file: UploadedFile,
  start: number,
  length: number,
): Promise<Uint8Array> {
  if (file.buffer) return file.buffer.subarray(start, start + length);
  if (file.path !== undefined) return readFromDisk(file.path, start, length);
  if (file.raw instanceof Blob) {
    return new Uint8Array(await file.raw.slice(start, start + length).arrayBuffer());
  }
  return mistake('A rule needs the content of an upload, but it is neither in memory nor on disk.');
}

async function readFromDisk(path: string, start: number, length: number): Promise<Uint8Array> {
  // Not an import, so that this package bundles for browsers.
  const handle = await process.getBuiltinModule('node:fs/promises').open(path);
  try {
    const { buffer, bytesRead } = await handle.read(new Uint8Array(length), 0, length, start);
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
}
