// In a multipart request, a field that is declared as a list or an object may arrive as JSON.

import type { UploadedFile } from '../../files/uploaded-file.js';
import { config } from '../../language/settings.js';
import { isPlainObject } from '../../values/containers.js';
import { hasOwnName, isJsonPart, isTextPart, takeBytes } from '../uploads/stored-parts.js';
import type { TextField } from './text-field.js';
import { trimmed } from './trimming.js';
import { Unreadable } from './unreadable.js';

/** A parsed value, in a list of one, since JSON may be `null`. */
type Parsed = readonly [unknown] | undefined;

function holdToLimit(bytes: number): void {
  const max = config.current.limits.maxJsonBytes;
  if (bytes > max) throw new Unreadable('limit', ['maxJsonBytes', String(max)]);
}

/** Windows tools save JSON as UTF-16, with a byte-order mark. Gives nothing for broken text. */
function decoded(bytes: Uint8Array): string | undefined {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function parsed(text: string): Parsed {
  try {
    // `trim` also takes off a byte-order mark.
    return [JSON.parse(text.trim())];
  } catch {
    return undefined;
  }
}

export const looksLikeJson = (value: unknown): boolean =>
  typeof value === 'string' && /^\s*[[{]/.test(value);

/** One text that is sent for a list may as well be its only item. */
function mayBeJson(text: string, field: TextField, item: TextField | undefined): boolean {
  if (item?.isEncodedText) return false;
  if (/^\s*\[/.test(text)) return true;
  if (!/^\s*\{/.test(text)) return text === 'null' && (!field.isList || item?.isNeverText === true);
  return !field.isList || item?.takesJson === true || !(field.isExplicitList || item?.isText);
}

/** Somebody may type `[1]` into an input for tags, and it is no list of texts. */
const hasNoText = (json: unknown): boolean =>
  Array.isArray(json) &&
  json.length > 0 &&
  json.every((item) => typeof item !== 'string' && item !== null);

function jsonInText(text: string, field: TextField, item: TextField | undefined): Parsed {
  if (!mayBeJson(text, field, item)) return undefined;
  holdToLimit(new TextEncoder().encode(text).length);
  const json = parsed(text);
  return item?.isText && hasNoText(json?.[0]) ? undefined : json;
}

/** Reads the parts of one multipart request. */
export class JsonParts {
  readonly #read = new Set<UploadedFile>();
  #bytes = 0;

  constructor(private readonly trim: boolean) {}

  /** The text of a part that only its parser took for a file; any other value as it is. */
  asText(sent: unknown, field: TextField | undefined): unknown {
    if (!isTextPart(sent) || field?.isFile) return sent;
    if (field?.isList && field.child('0')?.isFile) return sent;
    return this.#textOf(sent) ?? sent;
  }

  /** What a part holds, if it is JSON for this field. One object for a list is its only row. */
  jsonIn(sent: unknown, field: TextField): Parsed {
    if (!field.takesJson) return undefined;
    const item = field.isList ? field.child('0') : undefined;
    const json =
      typeof sent === 'string'
        ? jsonInText(sent, field, item)
        : this.#jsonInFile(sent, field, item);
    if (!json) return undefined;
    const value = this.trim ? trimmed(json[0]) : json[0];
    const isRow = field.isList && isPlainObject(value) && (field.isExplicitList || item?.takesJson);
    return [isRow ? [value] : value];
  }

  #jsonInFile(sent: unknown, field: TextField, item: TextField | undefined): Parsed {
    if (!isJsonPart(sent) || item?.isFile) return undefined;
    // A list that says nothing of its items may be one of files.
    const mayBeItem = field.isList && !(item?.isText || item?.isNeverText);
    const text = mayBeItem && hasOwnName(sent) ? undefined : this.#textOf(sent);
    if (text === undefined) return undefined;
    const json = text.trim() === '' ? ([''] as const) : parsed(text);
    if (!json) throw new Unreadable('json');
    return json;
  }

  /** These parts have passed only the parser's limit for files, so all of them count as one. */
  #textOf(file: UploadedFile): string | undefined {
    if (!this.#read.has(file)) this.#bytes += file.buffer?.length ?? (file.size || 0);
    this.#read.add(file);
    holdToLimit(this.#bytes);
    if (file.truncated) throw new Unreadable('file');
    const bytes = Number.isNaN(file.size) ? file.buffer : takeBytes(file);
    const text = bytes && decoded(bytes);
    if (bytes && text === undefined) throw new Unreadable(isJsonPart(file) ? 'json' : 'characters');
    return text;
  }
}
