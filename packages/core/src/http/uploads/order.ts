// Formidable lists the files of one name as it finishes writing them. Nothing in its result shows
// the order in which they were sent: only its `fileBegin` event does.

import { UploadedFile } from '../../files/uploaded-file.js';
import { isFromFormidable } from './parsed-file.js';

// Both go by the parser's own object, which is the same for each validator of a request.
const places = new WeakMap<object, number>();
const shuffled = new WeakSet<object>();
let begun = 0;

/**
 * For koa-body's `onFileBegin`. It notes the order in which files are sent, which koa-body loses.
 *
 * @example
 * app.use(koaBody({ multipart: true, formidable: { onFileBegin: keepFileOrder } }));
 */
export function keepFileOrder(_name: string, file: object): void {
  places.set(file, begun++);
}

/** A file whose place among the others of its name is not known. */
export const isShuffled = (value: unknown): value is UploadedFile =>
  value instanceof UploadedFile && shuffled.has(value.raw as object);

/** Sorts the files if their order was noted, and otherwise marks those that may be out of order. */
export function inOrderSent<T extends { field: string; file: UploadedFile }>(uploads: T[]): T[] {
  const placeOf = ({ file }: T): number => places.get(file.raw as object) ?? -1;
  const firstByName = new Map<string, object>();
  for (const upload of uploads) {
    const raw = upload.file.raw as object;
    if (!isFromFormidable(raw) || places.has(raw)) continue;
    const first = firstByName.get(upload.field);
    if (first) shuffled.add(first).add(raw);
    else firstByName.set(upload.field, raw);
  }
  return uploads.toSorted((a, b) => placeOf(a) - placeOf(b));
}
