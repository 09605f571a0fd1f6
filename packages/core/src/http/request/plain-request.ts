import type { Source, SourceMap } from '../../language/route-options.js';
import type { Site } from '../../plan/site.js';
import { getOwn, isPlainObject, setOwn } from '../../values/containers.js';
import type { Exchange } from '../exchange.js';
import type { SentValue } from './request-data.js';
import { FORM_TYPE, type Sent, unparsedType } from './sources.js';
import { TextField } from './text-field.js';
import { readRepeated, readText } from './text-reading.js';
import { trimmed } from './trimming.js';

type Fields = Record<string, unknown>;

function isEmpty(fields: Fields | undefined): boolean {
  for (const _key in fields) return false;
  return true;
}

const isFields = (sent: unknown): sent is Fields | undefined =>
  sent === undefined || isPlainObject(sent);

const isNothing = (holder: unknown): boolean => holder === undefined;

const isTyped = (header: unknown): boolean =>
  header === undefined || header === 'application/json' || !FORM_TYPE.test(String(header));

/** Nothing for a body that needs more than its fields to be understood. */
function kindOfBody(
  body: Fields | undefined,
  header: unknown,
  exchange: Exchange,
): 'typed' | 'form' | undefined {
  if (header !== undefined && isEmpty(body) && unparsedType(exchange)) return undefined;
  if (isTyped(header)) return 'typed';
  const mayHaveFiles = /multipart/i.test(String(header)) || !exchange.uploads().every(isNothing);
  return mayHaveFiles ? undefined : 'form';
}

/**
 * The usual request, read without layers: its body is an object or a simple form, and its query
 * and path hold texts under simple names. It keeps the sources as it found them, so that a
 * `RequestData` can still be made of them if the check or a further validator asks for one.
 */
export class PlainRequest implements Sent {
  declare readonly headers: Exchange['headers'];
  declare readonly query: unknown;
  declare readonly body: unknown;
  declare readonly path: unknown;
  declare readonly data: Fields;
  declare hasText: boolean;
  declare isForm: boolean;

  constructor(
    headers: Exchange['headers'],
    query: unknown,
    body: unknown,
    path: unknown,
    data: Fields,
  ) {
    this.headers = headers;
    this.query = query;
    this.body = body;
    this.path = path;
    this.data = data;
    this.hasText = false;
    this.isForm = false;
  }

  read(source: Source): unknown {
    return this[source];
  }

  uploads(): unknown[] {
    return [];
  }
}

/** How one route reads its usual requests. */
export class PlainRoute {
  readonly #order: readonly Source[];
  readonly #trim: boolean;
  readonly #readsQuery: boolean;
  readonly #readsBody: boolean;
  readonly #readsPath: boolean;
  /** Absent where a scene method or a union's tag decides by which rules text is read. */
  readonly #top: TextField | undefined;

  private constructor({ fixed, nearest }: Site, order: readonly Source[], trim: boolean) {
    this.#order = order;
    this.#trim = trim;
    this.#readsQuery = order.includes('query');
    this.#readsBody = order.includes('body');
    this.#readsPath = order.includes('path');
    this.#top = fixed && nearest.nestings.length === 0 ? TextField.of(nearest) : undefined;
  }

  /** Gives nothing for a route that reads headers or cookies, or has sources by field. */
  static of(site: Site, { all, byField }: SourceMap, trim: boolean): PlainRoute | undefined {
    const order = all.filter((source) => source !== 'header' && source !== 'cookie');
    if (byField.size > 0 || order.length < all.length) return undefined;
    return new PlainRoute(site, order, trim);
  }

  sent(request: PlainRequest, key: string): SentValue | undefined {
    for (let at = this.#order.length - 1; at >= 0; at--) {
      const source = this.#order[at] as Source;
      const fields = request[source] as Fields | undefined;
      const value = fields && getOwn(fields, key);
      if (value === undefined) continue;
      const isForm = source === 'body';
      const reading = isForm && !request.isForm ? undefined : { isForm, trim: this.#trim };
      return { source, reading, value };
    }
    return undefined;
  }

  /** Gives nothing for any other request. */
  read(exchange: Exchange): PlainRequest | undefined {
    const query = this.#readsQuery ? exchange.read('query') : undefined;
    const body = this.#readsBody ? exchange.read('body') : undefined;
    const path = this.#readsPath ? exchange.read('path') : undefined;
    const { headers } = exchange;
    const type = headers['content-type'];
    if (!(isFields(query) && isFields(body) && isFields(path))) return undefined;
    const kind = this.#readsBody ? kindOfBody(body, type, exchange) : 'typed';
    if (kind === undefined) return undefined;
    const request = new PlainRequest(headers, query, body, path, {});
    for (const source of this.#order) {
      const fields = source === 'body' ? body : source === 'query' ? query : path;
      if (fields === undefined || isEmpty(fields)) continue;
      const isText = source !== 'body' || kind === 'form';
      request.hasText ||= isText;
      request.isForm ||= isText && source === 'body';
      if (!isText) this.#addTyped(fields, request.data);
      else if (!this.#addText(fields, request.data, source)) return undefined;
    }
    return request;
  }

  #addTyped(fields: Fields, data: Fields): void {
    for (const key of Object.keys(fields)) {
      const value = fields[key];
      if (value !== undefined) setOwn(data, key, this.#trim ? trimmed(value) : value);
    }
  }

  /** Says whether all were texts, or lists of texts, under names with no dots or brackets. */
  #addText(fields: Fields, data: Fields, source: Source): boolean {
    const reading = { isForm: source === 'body', trim: this.#trim };
    for (const key of Object.keys(fields)) {
      if (!this.#top || key.includes('.') || key.includes('[')) return false;
      const [sent, field] = [fields[key], this.#top.child(key)];
      const value = (typeof sent === 'string' ? readText : readRepeated)(sent, field, reading);
      if (value === undefined) return false;
      setOwn(data, key, value);
    }
    return true;
  }
}
