import type { Exchange, Reply, Source } from '@scenegate/core/http';
import type { NextFunction, Request, Response } from 'express-serve-static-core';

type UploadRequest = Request & { file?: unknown; files?: unknown };

export class ExpressExchange implements Exchange {
  constructor(
    readonly context: Request,
    private readonly res: Response,
  ) {}

  get headers(): Exchange['headers'] {
    return this.context.headers;
  }

  get validated(): unknown {
    return this.context.validated;
  }

  set validated(data: unknown) {
    this.context.validated = data;
  }

  read(source: Source): unknown {
    if (source === 'query') return this.context.query;
    return source === 'body' ? this.context.body : this.context.params;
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
