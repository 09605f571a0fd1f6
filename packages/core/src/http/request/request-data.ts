import type { UploadedFile } from '../../files/uploaded-file.js';
import type { AnySource, SourceMap } from '../../language/route-options.js';
import { planOf } from '../../plan/plan.js';
import type { Outline } from '../../plan/tree/outline.js';
import type { TextInput } from '../../run/options.js';
import { type Container, isContainer, setOwn } from '../../values/containers.js';
import type { Path } from '../../values/path.js';
import { isBlank } from '../../values/text.js';
import { Layer } from './source-fields.js';
import { type Content, readSource, type Sent } from './sources.js';
import { TextField } from './text-field.js';
import { asTag, readLone, type TextReading } from './text-reading.js';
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

const AS_SENT: TextReading = { isForm: false, trim: false };

/** A header goes by the spelling of its field, or of a rule that reads it. */
function spellingsOf(top: Outline): string[] {
  const read = planOf(top).nodes.flatMap(({ steps }) => steps.flatMap(({ reads }) => reads));
  const keys = read.map(([key]) => key).filter((key) => typeof key === 'string');
  return [...top.named.keys(), ...keys];
}

/** The sources of one request, for one validator. */
export class RequestData implements TextInput {
  readonly #contents = new Map<AnySource, Content>();
  readonly #webFiles: UploadedFile[] = [];
  readonly #values = new Map<string, readonly [string, unknown]>();
  #layers: { top: Outline; bySource: Map<AnySource, Layer> } | undefined;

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
  layerOf(key: string): Layer | undefined {
    const layers = this.#layersFor(this.#layers?.top ?? this.nearest);
    const sources = this.sources.of(key);
    const found = sources.findLast((source) => layers.get(source)?.raw(key) !== undefined);
    return found && layers.get(found);
  }

  sent(key: string): SentValue | undefined {
    const layer = this.layerOf(key);
    const reading = layer?.isText ? layer.reading : undefined;
    return layer && { source: layer.source, reading, value: layer.read(key, undefined, AS_SENT) };
  }

  read(outline: Outline): Container {
    const whole = this.#wholeBody;
    if (whole) return whole[0] as Container;
    const data = {};
    const top = this.#topOf(outline);
    if (this.#isInOrder) {
      for (const layer of this.#layersFor(top.outlines[0] as Outline).values())
        for (const key of layer.keys()) setOwn(data, key, layer.read(key, top.child(key)));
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
    const layer = this.layerOf(String(key));
    return layer?.isText ? layer.readAgain(value, TextField.of(outline)) : value;
  }

  asList(text: string, outline: Outline, [key]: Path): unknown {
    const layer = this.layerOf(String(key));
    return layer?.isText && !isBlank(text)
      ? readLone(text, TextField.of(outline), layer.reading)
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
    const layer = this.layerOf(key);
    const field = layer?.isText || this.inheritance ? top().child(key) : undefined;
    const [value] = this.inheritance?.valueOf(key, field) ?? [layer?.read(key, field)];
    return value;
  }

  #topOf(outline: Outline): TextField {
    // A union's tag says by which rules the other fields are read.
    return TextField.of(outline).inside((key) => asTag(this.layerOf(key)?.read(key, undefined)));
  }

  #keys(top: TextField): Set<string> {
    const layers = [...this.#layersFor(top.outlines[0] as Outline).values()];
    const hasHeaders = layers.some(({ source }) => source === 'header');
    const spelled = hasHeaders ? top.outlines.flatMap(spellingsOf) : [];
    const sent = [...layers.flatMap((layer) => layer.keys()), ...spelled].filter((key) =>
      this.layerOf(key),
    );
    return new Set([...sent, ...(this.inheritance?.keys() ?? [])]);
  }

  /** Which dotted names are nested depends on the fields, which a scene method may add to. */
  #layersFor(top: Outline): Map<AnySource, Layer> {
    if (this.#layers?.top !== top) {
      const layers = [...this.#contents].map(
        ([source, content]) =>
          [source, new Layer(source, content, TextField.of(top), this.trim)] as const,
      );
      this.#layers = { top, bySource: new Map(layers) };
    }
    return this.#layers.bySource;
  }
}
