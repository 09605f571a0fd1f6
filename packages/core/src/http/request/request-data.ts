import type { UploadedFile } from '../../files/uploaded-file.js';
import type { AnySource, SourceMap } from '../../language/route-options.js';
import { planOf } from '../../plan/plan.js';
import type { Outline } from '../../plan/tree/outline.js';
import type { TextInput } from '../../run/options.js';
import { type Container, isContainer, setOwn } from '../../values/containers.js';
import type { Path } from '../../values/path.js';
import { isBlank } from '../../values/text.js';
import { asTag } from './form-lists.js';
import { SourceFields } from './source-fields.js';
import { readSource, type Sent, type SourceContent } from './sources.js';
import { TextField } from './text-field.js';
import { readLone, type TextReading } from './text-reading.js';
import { trimmed } from './trimming.js';

/** The values that a validator takes over from the earlier ones of its route. */
export interface Inheritance {
  keys(): Iterable<string>;
  /** The value to start from, in a list of one; nothing where the request's own is to be read. */
  valueOf(key: string, field: TextField | undefined): readonly [unknown] | undefined;
  /** An array body, as the last of them checked it. */
  readonly rows: unknown[] | undefined;
}

/** A top-level field as the request has it, before any rule has had a say in how it is read. */
export interface SentValue {
  readonly source: AnySource;
  /** Absent for a body that has its own types. */
  readonly reading: TextReading | undefined;
  readonly value: unknown;
}

const AS_SENT: TextReading = { isForm: false, trim: false, keepsRawFiles: true };

/** A header goes by the spelling of its field, or of a rule that reads it. */
function spellingsOf(top: Outline): string[] {
  const read = planOf(top).nodes.flatMap(({ steps }) => steps.flatMap(({ reads }) => reads));
  const keys = read.map(([key]) => key).filter((key) => typeof key === 'string');
  return [...top.named.keys(), ...keys];
}

/** The sources of one request, for one validator. */
export class RequestData implements TextInput {
  readonly #contents = new Map<AnySource, SourceContent>();
  readonly #webFiles: UploadedFile[] = [];
  readonly #values = new Map<string, readonly [string, unknown]>();
  #bySource: { top: Outline; bySource: Map<AnySource, SourceFields> } | undefined;

  /** `nearest` has all the rules that are known before any scene method runs. */
  constructor(
    exchange: Sent,
    private readonly sources: SourceMap,
    private readonly trim: boolean,
    private readonly nearest: Outline,
    private readonly inheritance?: Inheritance,
  ) {
    for (const source of sources.all)
      this.#contents.set(source, readSource(source, exchange, this.#webFiles));
  }

  /** A web `File` hands over its bytes only asynchronously. */
  loadFiles(): Promise<unknown> | undefined {
    const load = async (file: UploadedFile) =>
      Object.assign(file, { buffer: new Uint8Array(await (file.raw as File).arrayBuffer()) });
    return this.#webFiles.length > 0 ? Promise.all(this.#webFiles.map(load)) : undefined;
  }

  /** An array is the data itself, and a scalar is for the check to refuse. */
  get #wholeBody(): readonly [unknown] | undefined {
    const body = this.sources.rest.includes('body') ? this.#contents.get('body')?.typed : undefined;
    if (body === undefined || (isContainer(body) && !Array.isArray(body))) return undefined;
    const value = (Array.isArray(body) && this.inheritance?.rows) || body;
    return [this.trim ? trimmed(value) : value];
  }

  /** Each field simply comes from the last source that has it. */
  get #isInOrder(): boolean {
    const { byField, rest } = this.sources;
    return byField.size + this.#values.size === 0 && !this.inheritance && !rest.includes('header');
  }

  /** The source that a field comes from. */
  sourceOf(key: string): SourceFields | undefined {
    const allSources = this.#sourcesFor(this.#bySource?.top ?? this.nearest);
    const sources = this.sources.of(key);
    const found = sources.findLast((source) => allSources.get(source)?.raw(key) !== undefined);
    return found && allSources.get(found);
  }

  sent(key: string): SentValue | undefined {
    const fieldsOfSource = this.sourceOf(key);
    const reading = fieldsOfSource?.isText ? fieldsOfSource.reading : undefined;
    return (
      fieldsOfSource && {
        source: fieldsOfSource.source,
        reading,
        value: fieldsOfSource.read(key, undefined, AS_SENT),
      }
    );
  }

  read(outline: Outline): Container {
    const whole = this.#wholeBody;
    if (whole) return whole[0] as Container;
    const data = {};
    const top = this.#topOf(outline);
    if (this.#isInOrder) {
      for (const fieldsOfSource of this.#sourcesFor(top.outlines[0] as Outline).values())
        for (const key of fieldsOfSource.keys())
          setOwn(data, key, fieldsOfSource.read(key, top.child(key)));
      return data;
    }
    for (const key of this.#keys(top)) {
      const seen = this.#values.get(`#${key}`)?.[1];
      const fresh = this.#readField(key, () => top);
      // A scene method that saw `type[]=a` as a list has not made the rules for the type `a`.
      const value = Array.isArray(seen) && seen.length === 1 && !isContainer(fresh) ? seen : fresh;
      if (value !== undefined) setOwn(data, key, value);
    }
    return data;
  }

  lazily(outlineNow: () => Outline): Container {
    const whole = this.#wholeBody;
    if (whole) return whole[0] as Container;
    const data = {};
    const topNow = () => this.#topOf(outlineNow());
    for (const key of this.#keys(this.#topOf(this.nearest))) {
      const get = () => this.#valueOf(key, topNow);
      Object.defineProperty(data, key, { get, enumerable: true, configurable: true });
    }
    return data;
  }

  readAgain(value: unknown, outline: Outline, [key]: Path): unknown {
    const fieldsOfSource = this.sourceOf(String(key));
    return fieldsOfSource?.isText ? fieldsOfSource.readAgain(value, TextField.of(outline)) : value;
  }

  asList(text: string, outline: Outline, [key]: Path): unknown {
    const fieldsOfSource = this.sourceOf(String(key));
    return fieldsOfSource?.isText && !isBlank(text)
      ? readLone(text, TextField.of(outline), fieldsOfSource.reading)
      : text;
  }

  #valueOf(key: string, top: () => TextField): unknown {
    const known = this.#values.get(`#${key}`);
    if (known) return known[1];
    const value = this.#readField(key, top);
    this.#values.set(`#${key}`, [key, value]);
    return value;
  }

  #readField(key: string, top: () => TextField): unknown {
    const fieldsOfSource = this.sourceOf(key);
    const field = fieldsOfSource?.isText || this.inheritance ? top().child(key) : undefined;
    const [value] = this.inheritance?.valueOf(key, field) ?? [fieldsOfSource?.read(key, field)];
    return value;
  }

  #topOf(outline: Outline): TextField {
    // A union's tag says by which rules the other fields are read.
    return TextField.of(outline).inside((key) => {
      const source = this.sourceOf(key);
      return asTag(source?.read(key, undefined, source.reading));
    });
  }

  #keys(top: TextField): Set<string> {
    const allSources = [...this.#sourcesFor(top.outlines[0] as Outline).values()];
    const hasHeaders = allSources.some(({ source }) => source === 'header');
    const spelled = hasHeaders ? top.outlines.flatMap(spellingsOf) : [];
    const sent = [
      ...allSources.flatMap((fieldsOfSource) => fieldsOfSource.keys()),
      ...spelled,
    ].filter((key) => this.sourceOf(key));
    return new Set([...sent, ...(this.inheritance?.keys() ?? [])]);
  }

  /** Which dotted names are nested depends on the fields, which a scene method may add to. */
  #sourcesFor(top: Outline): Map<AnySource, SourceFields> {
    if (this.#bySource?.top !== top) {
      const allSources = [...this.#contents].map(
        ([source, content]) =>
          [source, new SourceFields(source, content, TextField.of(top), this.trim)] as const,
      );
      this.#bySource = { top, bySource: new Map(allSources) };
    }
    return this.#bySource.bySource;
  }
}
