import type { AnySource } from '../../language/route-options.js';
import { getOwn, isContainer, keysOf } from '../../values/containers.js';
import type { Path } from '../../values/path.js';
import type { Exchange } from '../exchange.js';
import { FieldTree } from './brackets.js';
import { JsonParts } from './json-parts.js';
import { withRowNumbers } from './row-numbers.js';
import { rawFields, type SourceContent } from './sources.js';
import type { TextField } from './text-field.js';
import { readAgain, readText, type TextReading } from './text-reading.js';
import { depthToRead, trimmed } from './trimming.js';
import { under } from './unreadable.js';

/** `ship.city` is `ship[city]` where `ship` holds fields, as some parsers read it and others do not. */
function withBrackets(name: string, top: TextField): string {
  if (!name.includes('.')) return name;
  const [head = ''] = name.split(/[.[]/, 1);
  const [whole = ''] = name.split('[', 1);
  const parent = head === '' ? undefined : top.child(head);
  // Beside a wildcard, a name with a dot may well be one key.
  const holdsFields = top.names(head) ? !parent?.isScalar : parent?.isStructured;
  if (!holdsFields || (whole !== head && top.names(whole))) return name;
  return name.replace(/\[[^[\]]*\]|\.([^.[]+)/g, (part, key) =>
    key === undefined ? part : `[${key}]`,
  );
}

/** axios sends JSON under the name `meta{}`. */
function withoutJsonMark(name: string, top: TextField): string {
  const plain = name.slice(0, -2);
  return name.endsWith('{}') && !top.names(name) && top.child(plain)?.takesJson ? plain : name;
}

/** The top-level fields of one source. */
export class SourceFields {
  readonly reading: TextReading;
  readonly #withoutParts: TextReading;
  /** Absent for a body that has its own types. */
  readonly #tree: FieldTree | undefined;
  #numbered: FieldTree | undefined;

  constructor(
    readonly source: AnySource,
    private readonly content: SourceContent,
    private readonly top: TextField,
    trim: boolean,
  ) {
    const isMultipart = content.fields !== undefined && content.isMultipart === true;
    const parts = isMultipart ? new JsonParts(trim) : undefined;
    this.reading = { isForm: source === 'body', parts, isHeader: source === 'header', trim };
    this.#withoutParts = parts ? { ...this.reading, parts: undefined } : this.reading;
    if (!content.fields) return;
    if (source === 'header' || source === 'cookie') {
      this.#tree = FieldTree.of(
        content.fields.map(([name, value]) => [
          name,
          Array.isArray(value) ? value.join(', ') : value,
        ]),
      );
      return;
    }
    this.#tree = new FieldTree(depthToRead(), isMultipart);
    for (const [name, value] of content.fields) {
      // Express 5 gives what a wildcard matched as its segments.
      const isRest = source === 'path' && Array.isArray(value) && top.child(name)?.isScalar;
      const plainName = isMultipart ? withoutJsonMark(name, top) : name;
      this.#tree.add(withBrackets(plainName, top), isRest ? value.join('/') : value);
    }
  }

  get isText(): boolean {
    return this.#tree !== undefined;
  }

  keys(): string[] {
    const { typed } = this.content;
    return (
      this.#tree?.entries().map(([key]) => key) ??
      (isContainer(typed) ? keysOf(typed).map(String) : [])
    );
  }

  /** A field as the parser left it. */
  raw(key: string): unknown {
    const { typed } = this.content;
    if (this.#tree) return this.#tree.get(this.source === 'header' ? key.toLowerCase() : key);
    return isContainer(typed) && !Array.isArray(typed) ? getOwn(typed, key) : undefined;
  }

  /** The parts of a field that nothing declares stay as they are, for the handler may want their files. */
  read(
    key: string,
    field: TextField | undefined,
    reading = field ? this.reading : this.#withoutParts,
  ): unknown {
    const value = this.raw(key);
    if (this.#tree) return under(key, () => readText(value, field, reading));
    return reading.trim ? trimmed(value) : value;
  }

  /** A path in data from this source, with the numbers under which its rows were sent. */
  pathAsSent(path: Path, data: unknown, exchange: Exchange): Path {
    if (!this.#tree) return path;
    if (!this.#numbered) {
      // `qs` closes the gaps between rows, so its result may no longer have their numbers.
      const fields = rawFields(this.source, exchange);
      const raw = fields && new SourceFields(this.source, { fields }, this.top, false);
      this.#numbered = (raw ?? this).#tree as FieldTree;
    }
    return withRowNumbers(path, data, this.#numbered);
  }

  /** For a value of this source that an earlier validator has changed. */
  readAgain(value: unknown, field: TextField | undefined): unknown {
    const whole = this.reading.trim ? trimmed(value) : value;
    return this.#tree ? readAgain(whole, field, this.reading, depthToRead()) : whole;
  }
}
