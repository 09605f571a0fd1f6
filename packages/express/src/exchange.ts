import type { Exchange, Reply, Source } from '@scenegate/core/http';
import type { NextFunction, Request, Response } from 'express-serve-static-core';

type UploadRequest = Request & { file?: unknown; files?: unknown };

/** Express gives each request a shape of its own, on which `Reflect` reads quicker than a dot. */
export class ExpressExchange implements Exchange {
  constructor(
    readonly context: Request,
    private readonly res: Response,
  ) {}

  get headers(): Exchange['headers'] {
    return Reflect.get(this.context, 'headers');
  }

  get validated(): unknown {
    return Reflect.get(this.context, 'validated');
  }

  set validated(data: unknown) {
    (this.context as { validated?: unknown }).validated = data;
  }

  read(source: Source): unknown {
    return Reflect.get(this.context, source === 'path' ? 'params' : source);
  }

  readRaw(source: 'query' | 'body'): unknown {
    if (source === 'body') return Reflect.get(this.context, 'rawBody');
    return /\?([^#]*)/.exec(this.context.url)?.[1];
  }

  isBodyUnread(): boolean {
    return this.context.readableDidRead === false;
  }

  uploads(): unknown[] {
    const { file, files } = this.context as UploadRequest;
    return [file, files];
  }

  vary(header: string): void {
    if (!this.res.headersSent) this.res.vary(header);
  }

  send({ status, headers, body }: Reply): void {
    this.res.status(status).set(headers).send(body);
  }
}

/** Express reads `next(undefined)` and `next('route')` as success, so they are wrapped. */
export function passError(error: unknown, next: NextFunction): void {
  const readsAsSuccess = !error || error === 'route' || error === 'router';
  next(
    readsAsSuccess
      ? new Error('Something other than an error was thrown.', { cause: error })
      : error,
  );
}
