import { warn } from '../../errors/warning.js';
import { UploadedFile } from '../../files/uploaded-file.js';
import { isIndex, isPlainContainer } from '../../values/containers.js';
import { isFromFormidable } from './parsed-file.js';

interface Named {
  readonly field: string;
  readonly file: UploadedFile;
}

interface Placing {
  readonly keys: string[];
  isLost: boolean;
}

/**
 * Where the rows that files name are in a list whose gaps were closed. That is known if files name
 * all of its rows, as a browser's file inputs do even when left alone. Otherwise the numbers stand
 * as they were sent, as far as nothing shows a gap.
 */
function positions(named: readonly string[], rows: number): Map<string, string> {
  const indexes = [...named].sort((a, b) => Number(a) - Number(b));
  const ranked = indexes.map((index, rank): [string, string] => [index, String(rank)]);
  if (indexes.length === rows) return new Map(ranked);
  const beyond = indexes.filter((index) => Number(index) >= rows);
  const showsGap = beyond.some((index, nth) => Number(index) !== rows + nth);
  if (showsGap)
    return new Map(indexes.length < rows ? ranked.filter(([index, rank]) => index === rank) : []);
  if (indexes.length > rows || ranked.some(([index, rank]) => index !== rank)) {
    warn(
      'koa-body 6 renumbers the rows of a form. If a client skips a number, a file may reach another row. Use koa-body 7 or later.',
    );
  }
  return new Map(indexes.map((index) => [index, index]));
}

function place(files: readonly Placing[], parsed: unknown, depth: number): void {
  if (!isPlainContainer(parsed)) return;
  const byKey = new Map<string, Placing[]>();
  for (const file of files.filter(({ keys }) => keys.length > depth + 1)) {
    const key = file.keys[depth] as string;
    if (!byKey.get(key)?.push(file)) byKey.set(key, [file]);
  }
  const isRows = Array.isArray(parsed) && parsed.some(isPlainContainer);
  const moved = isRows ? positions([...byKey.keys()].filter(isIndex), parsed.length) : undefined;
  for (const [sent, group] of byKey) {
    const key = moved && isIndex(sent) ? moved.get(sent) : sent;
    for (const file of group) {
      if (key === undefined) file.isLost = true;
      else file.keys[depth] = key;
    }
    if (key !== undefined && Object.hasOwn(parsed, key)) {
      place(group, Reflect.get(parsed, key), depth + 1);
    }
  }
}

/** It fails every file rule, which is better than reaching the handler in another row. */
function lost(file: UploadedFile): UploadedFile {
  if (file.size > 0) {
    warn(
      'a file is refused, as koa-body 6 renumbered the rows of its form and its own cannot be found. Use koa-body 7 or later.',
    );
  }
  return new UploadedFile({ ...file, truncated: true });
}

/** koa-body 6 turns the text of rows 0, 2 and 3 into rows 0 to 2, but leaves the names of files. */
export function withRowsAsParsed<T extends Named>(uploads: T[], body: unknown): T[] {
  const placings = new Map<T, Placing>();
  for (const upload of uploads) {
    const open = upload.field.indexOf('[');
    if (open < 1 || !upload.field.endsWith(']') || !isFromFormidable(upload.file.raw)) continue;
    const keys = [upload.field.slice(0, open), ...upload.field.slice(open + 1, -1).split('][')];
    placings.set(upload, { keys, isLost: false });
  }
  place([...placings.values()], body, 0);
  return uploads.map((upload) => {
    const placing = placings.get(upload);
    if (!placing) return upload;
    const [name, ...inner] = placing.keys;
    const file = placing.isLost ? lost(upload.file) : upload.file;
    return { ...upload, field: `${name}[${inner.join('][')}]`, file };
  });
}
