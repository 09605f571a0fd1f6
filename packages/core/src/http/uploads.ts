import { asUpload, UploadedFile } from '../files/uploaded-file.js';
import { isPlainContainer } from '../values/containers.js';

export interface Upload {
  readonly field: string;
  readonly file: UploadedFile;
}

/** What multer, formidable and express-fileupload each call the parts of a file. */
interface ParsedFile {
  size?: number;
  truncated?: boolean;
  originalname?: unknown;
  fieldname?: string;
  path?: string;
  buffer?: Uint8Array;
  filepath?: unknown;
  originalFilename?: string | null;
  mv?: unknown;
  name?: string;
  tempFilePath?: string;
  data?: Uint8Array;
}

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

function toUploadedFile(raw: ParsedFile): UploadedFile | undefined {
  const shared = { raw, size: raw.size ?? 0, truncated: raw.truncated === true };
  if (typeof raw.originalname === 'string') {
    return new UploadedFile({
      ...shared,
      name: repairName(raw.originalname),
      path: raw.path,
      buffer: raw.buffer,
    });
  }
  if (typeof raw.filepath === 'string') {
    return new UploadedFile({ ...shared, name: raw.originalFilename ?? '', path: raw.filepath });
  }
  if (typeof raw.mv !== 'function') return undefined;
  const place = raw.tempFilePath ? { path: raw.tempFilePath } : { buffer: raw.data };
  return new UploadedFile({ ...shared, ...place, name: repairName(raw.name ?? '') });
}

/** Every file that the parsers hold, under the name of its form field. */
export function collectUploads(holders: readonly unknown[]): Upload[] {
  const uploads: Upload[] = [];
  const seen = new Set<unknown>();
  const queue = holders.map((value) => ({ field: '', value }));
  for (const { field, value } of queue) {
    if (typeof value !== 'object' || value === null || seen.has(value)) continue;
    seen.add(value);
    const file = asUpload(value) ?? toUploadedFile(value);
    if (file) uploads.push({ field: (value as ParsedFile).fieldname ?? field, file });
    else if (isPlainContainer(value)) {
      for (const [key, item] of Object.entries(value)) {
        // A list of files is a repeated field; any other nesting came from brackets.
        const isRepeat =
          Array.isArray(value) && !(isPlainContainer(item) && !toUploadedFile(item as ParsedFile));
        queue.push({ field: isRepeat ? field : field ? `${field}[${key}]` : key, value: item });
      }
    }
  }
  return uploads;
}

/** What a browser sends for a file input that was left alone. */
export function isUntouched({ name, size }: { name: string; size: number }): boolean {
  return name === '' && size === 0;
}

/** Paths come from the parser's own records alone, never from the request's data. */
export async function removeTemporaryFiles(uploads: readonly Upload[]): Promise<void> {
  const { unlink } = process.getBuiltinModule('node:fs/promises');
  // A file that is already gone must not turn the answer into a 500.
  await Promise.allSettled(uploads.map(({ file }) => file.path !== undefined && unlink(file.path)));
}
