import { fileSystem, holdsUpload } from '../../files/disk.js';
import { isPlainContainer } from '../../values/containers.js';
import { isFromMulter, isGroup, type ParsedFile, readParsedFile } from './parsed-file.js';
import { withRowsAsParsed } from './rows.js';

export interface Upload extends ParsedFile {
  readonly field: string;
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

const isFileUpload = (value: unknown): value is object => isObject(value) && 'mv' in value;

/** With `parseNested`, a list that has gaps, or files inside its files, was sent with numbers that matter. */
function isNumbered(list: readonly unknown[]): boolean {
  const files = Object.values(list).filter(isFileUpload);
  const holdsFiles = (file: object): boolean => Object.values(file).some(isPlainContainer);
  return files.length > 0 && (Object.keys(list).length < list.length || files.some(holdsFiles));
}

/** Every file that the parsers hold, under the name of its form field in the parsed `body`. */
export function collectUploads(holders: readonly unknown[], body?: unknown): Upload[] {
  const uploads: Upload[] = [];
  const seen = new Set<unknown>();
  const queue = holders.map((value) => ({ field: '', value }));
  for (const { field, value } of queue) {
    if (!isObject(value) || seen.has(value)) continue;
    seen.add(value);
    const { fieldname, mv } = value as Record<string, unknown>;
    const isFile = !isGroup(value);
    if (isFile) {
      const name = typeof fieldname === 'string' ? fieldname : field;
      uploads.push({ field: name, ...readParsedFile(value) });
      // With `parseNested`, express-fileupload puts a file named `a[b]` inside the file `a`.
      if (typeof mv !== 'function') continue;
    }
    const isList = Array.isArray(value) && !isNumbered(value);
    for (const [key, item] of Object.entries(value)) {
      if (!isObject(item) || (isFile && !isPlainContainer(item))) continue;
      // A list of files is a repeated field; any other nesting came from brackets.
      const isRepeat = isList && !isGroup(item);
      queue.push({ field: isRepeat ? field : field ? `${field}[${key}]` : key, value: item });
    }
  }
  return withRowsAsParsed(uploads, body);
}

/** What a browser sends for a file input that was left alone. */
export function isUntouched({ name, size }: { name: string; size: number }): boolean {
  return name === '' && size === 0;
}

/** Removes only what a parser is known to have written on this disk. */
export async function removeTemporaryFiles(uploads: readonly Upload[]): Promise<void> {
  const remove = async ({ file: { path, size, raw }, isTemporary }: Upload): Promise<void> => {
    if (!isTemporary || path === undefined) return;
    // An engine that stores on another machine can give the same record as multer's own.
    if (isFromMulter(raw) && !(await holdsUpload(path, size))) return;
    await fileSystem().unlink(path);
  };
  // A file that is already gone must not turn the answer into a 500.
  await Promise.allSettled(uploads.map(remove));
}
