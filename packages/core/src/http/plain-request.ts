import type { AnySource, Source } from '../language/route-options.js';
import { isPlainObject, setOwn } from '../values/containers.js';
import type { Exchange } from './exchange.js';
import type { Setup } from './setup.js';
import { contentTypeOf, FORM_TYPE, type Sent, unparsedType } from './sources.js';
import { TextField } from './text-field.js';
import { readText } from './text-reading.js';
import { trimmed } from './trimming.js';

type Fields = Record<string, unknown>;

function isEmpty(fields: Fields): boolean {
  for (const _key in fields) return false;
  return true;
}

const isNothing = (holder: unknown): boolean => holder === undefined;

/**
 * The usual request, read without layers: its body is an object or a simple form, and its query
 * and path hold single texts under simple names. It keeps the sources as it found them, so that a
 * `RequestData` can still be made of them if the check or a further validator asks for one.
 */
export class PlainRequest implements Sent {
  declare readonly headers: Exchange['headers'];
  declare data: Fields | undefined;
  declare hasText: boolean;
  declare private query: unknown;
  declare private body: unknown;
  declare private path: unknown;

  private constructor(headers: Exchange['headers']) {
    this.headers = headers;
    this.data = undefined;
    this.hasText = false;
    this.query = undefined;
    this.body = undefined;
    this.path = undefined;
  }

  /** Gives nothing for any other request. */
  static of(exchange: Exchange, setup: Setup): PlainRequest | undefined {
    if (setup.sources.byField.size > 0) return undefined;
    const request = new PlainRequest(exchange.headers);
    for (const source of setup.sources.all)
      if (!request.take(source, exchange, setup)) return undefined;
    return request;
  }

  read(source: Source): unknown {
    return this[source];
  }

  uploads(): unknown[] {
    return [];
  }

  private take(source: AnySource, exchange: Exchange, setup: Setup): boolean {
    if (source === 'header' || source === 'cookie') return false;
    const fields = exchange.read(source);
    if (source === 'body') this.body = fields;
    else if (source === 'query') this.query = fields;
    else this.path = fields;
    if (fields !== undefined && !isPlainObject(fields)) return false;
    const isBare = fields === undefined || isEmpty(fields);
    if (source !== 'body') return isBare || this.takeText(fields, setup, false);

    const type = contentTypeOf(this);
    if (isBare && type !== '' && unparsedType(exchange)) return false;
    if (type === 'application/json' || type === '' || !FORM_TYPE.test(type))
      return isBare || this.takeTyped(fields, setup);
    if (/multipart/i.test(type) || !exchange.uploads().every(isNothing)) return false;
    return isBare || this.takeText(fields, setup, true);
  }

  private takeTyped(body: Fields, { options: { trim }, copy }: Setup): true {
    // A copy, since middleware may change the body before a further validator compares with it.
    if (this.data === undefined && !trim) this.data = copy(body);
    else {
      const data = this.extensible();
      for (const [key, value] of Object.entries(body))
        if (value !== undefined) setOwn(data, key, trim ? trimmed(value) : value);
    }
    return true;
  }

  /** Keys are slow to add to a copy that was made by a bare spread. */
  private extensible(): Fields {
    if (!this.hasText) this.data = this.data ? { __proto__: Object.prototype, ...this.data } : {};
    return this.data as Fields;
  }

  private takeText(fields: Fields, { site, options }: Setup, isForm: boolean): boolean {
    // A scene method or a union's tag decides by which rules text is read.
    if (!site.fixed || site.nearest.nestings.length > 0) return false;
    const top = TextField.of(site.nearest);
    const reading = { isForm, trim: options.trim === true };
    const data = this.extensible();
    this.hasText = true;
    for (const key of Object.keys(fields)) {
      const text = fields[key];
      if (typeof text !== 'string' || /[.[]/.test(key)) return false;
      setOwn(data, key, readText(text, top.child(key), reading));
    }
    return true;
  }
}
