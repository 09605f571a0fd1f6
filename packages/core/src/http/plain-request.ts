import type { Source, SourceMap } from '../language/route-options.js';
import type { Site } from '../plan/site.js';
import { whenWarm } from '../run/warm.js';
import { getOwn, isPlainObject } from '../values/containers.js';
import type { Exchange } from './exchange.js';
import {
  type BodyCopier,
  createTextReader,
  createTypedReader,
  type Fields,
  generateBodyCopier,
  type PlainReader,
} from './plain-readers.js';
import type { SentValue } from './request-data.js';
import { FORM_TYPE, type Sent, unparsedType } from './sources.js';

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
  readonly #copy: (() => BodyCopier | undefined) | undefined;
  readonly #typed: PlainReader;
  readonly #text: Readonly<Record<Source, PlainReader>> | undefined;

  private constructor({ fixed, nearest }: Site, order: readonly Source[], trim: boolean) {
    this.#order = order;
    this.#trim = trim;
    this.#readsQuery = order.includes('query');
    this.#readsBody = order.includes('body');
    this.#readsPath = order.includes('path');
    this.#copy = trim ? undefined : whenWarm(generateBodyCopier);
    this.#typed = createTypedReader(nearest, trim);
    // A scene method or a union's tag decides by which rules text is read.
    if (!fixed || nearest.nestings.length > 0) return;
    const reader = (source: Source) => createTextReader(nearest, source, trim);
    this.#text = { query: reader('query'), body: reader('body'), path: reader('path') };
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
    // A copy, since middleware may change the body before a further validator compares with it.
    const lone = isTyped(type) ? this.#copy?.()?.(query, body, path) : undefined;
    if (lone) return new PlainRequest(headers, query, body, path, lone);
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
      const read = isText ? this.#text?.[source] : this.#typed;
      if (!read?.(fields, request.data)) return undefined;
    }
    return request;
  }
}
