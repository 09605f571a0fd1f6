import type { Source } from '../language/route-options.js';
import type { Outline } from '../plan/outline.js';
import { SourceCode } from '../run/source-code.js';
import { whenWarm } from '../run/warm.js';
import { setOwn } from '../values/containers.js';
import { TextField } from './text-field.js';
import { isReadAsSent, readRepeated, readText, type TextReading } from './text-reading.js';
import { trimmed } from './trimming.js';

export type Fields = Record<string, unknown>;

/** Adds one source's fields to the data. Says whether all of them were simple enough for that. */
export type PlainReader = (fields: Fields, data: Fields) => boolean;

interface Entries {
  /** The same for one field. */
  add(key: string, value: unknown, data: Fields): boolean;
  /** For a declared key: a test of `value`, and what `add` would store if that holds. */
  shortcut(key: string, code: SourceCode): readonly [test: string, stored: string] | undefined;
}

/** A key that has code of its own is read and stored several times as fast (`pnpm bench rules`). */
function generateReader(keys: readonly string[], { add, shortcut }: Entries): PlainReader {
  const code = new SourceCode();
  const cases = keys.flatMap((key) => {
    const [name, [test, stored] = []] = [code.literal(key), shortcut(key, code)];
    if (!test || key in Object.prototype) return [];
    return `case ${name}: value = fields[${name}]; if (${test}) { data[${name}] = ${stored}; continue; } break;`;
  });
  return code.build(`(fields, data) => {
    for (const key of ${code.reference(Object.keys)}(fields)) {
      let value;
      switch (key) {\n${cases.join('\n')}\ndefault: value = fields[key]; }
      if (!${code.reference(add)}(key, value, data)) return false;
    }
    return true;
  }`);
}

function createReader({ named }: Outline, entries: Entries): PlainReader {
  const generated = whenWarm(() => generateReader([...named.keys()], entries));
  return (fields, data) =>
    generated()?.(fields, data) ??
    Object.keys(fields).every((key) => entries.add(key, fields[key], data));
}

/** For a body that has its own types. */
export function createTypedReader(top: Outline, trim: boolean): PlainReader {
  return createReader(top, {
    add(key, value, data) {
      if (value !== undefined) setOwn(data, key, trim ? trimmed(value) : value);
      return true;
    },
    shortcut: () => (trim ? undefined : ['value !== undefined', 'value']),
  });
}

const isSimpleName = (key: string): boolean => !key.includes('.') && !key.includes('[');

/** For texts, and lists of texts, under names with no dots or brackets. */
export function createTextReader(top: Outline, source: Source, trim: boolean): PlainReader {
  const root = TextField.of(top);
  const reading: TextReading = { isForm: source === 'body', trim };
  return createReader(top, {
    add(key, sent, data) {
      if (!isSimpleName(key)) return false;
      const field = root.child(key);
      const value =
        typeof sent === 'string'
          ? readText(sent, field, reading)
          : readRepeated(sent, field, reading);
      if (value !== undefined) setOwn(data, key, value);
      return value !== undefined;
    },
    shortcut(key, { reference }) {
      if (!isSimpleName(key)) return undefined;
      const field = root.child(key);
      const general = `${reference(readText)}(value, ${reference(field)}, ${reference(reading)})`;
      const asSent = reading.isForm ? `value.includes("\\r") ? ${general} : value` : 'value';
      return ['typeof value === "string"', isReadAsSent(field, reading) ? asSent : general];
    },
  });
}

export type BodyCopier = (query: unknown, body: unknown, path: unknown) => Fields | undefined;

/**
 * Copies a body that has fields, if no other source has any. V8 tells objects apart and copies them
 * five times as fast where it has seen few shapes, so each route gets code of its own.
 */
export function generateBodyCopier(): BodyCopier {
  const code = new SourceCode();
  const refuseFieldsIn = (source: string): string => `if (${source} !== undefined) {
    if (!(${code.isPlainObject(source)})) return;
    for (const key in ${source}) return;
  }`;
  return code.build(`(query, body, path) => {
    ${refuseFieldsIn('query')} ${refuseFieldsIn('path')}
    if (${code.isPlainObject('body')}) for (const key in body) return { ...body };
  }`);
}
