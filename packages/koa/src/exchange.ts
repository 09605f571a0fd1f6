import type { Exchange, Reply, Source } from '@scenegate/core/http';
import type { Context } from 'koa';

/** What body and upload parsers add to Koa's request, or to Node's. */
interface Parsed {
  body?: unknown;
  rawBody?: unknown;
  file?: unknown;
  files?: unknown;
}

/** Where koa-body 4 to 6 keep the body's text, with `includeUnparsed`. */
const UNPARSED = Symbol.for('unparsedBody');

export class KoaExchange implements Exchange {
  constructor(readonly context: Context) {}

  get headers(): Exchange['headers'] {
    return this.context.req.headers;
  }

  get validated(): unknown {
    return this.context.validated;
  }

  set validated(data: unknown) {
    this.context.validated = data;
    this.context.state.validated = data;
  }

  read(source: Source): unknown {
    const { context } = this;
    if (source !== 'body') return source === 'query' ? context.query : context.params;
    const { body } = context.request as Parsed;
    return body === undefined ? (context.req as Parsed).body : body;
  }

  readRaw(source: 'query' | 'body'): unknown {
    const { context } = this;
    if (source === 'query') return context.querystring;
    const { body, rawBody } = context.request as Parsed;
    return rawBody ?? Reflect.get(Object(body), UNPARSED);
  }

  isBodyUnread(): boolean {
    return this.context.req.readableDidRead === false;
  }

  uploads(): unknown[] {
    const holders = [this.context.request, this.context.req] as Parsed[];
    return holders.flatMap(({ file, files }) => [file, files]);
  }

  vary(header: string): void {
    this.context.vary(header);
  }

  send({ status, headers, body }: Reply): void {
    this.context.status = status;
    this.context.set(headers);
    this.context.body = body;
  }
}
