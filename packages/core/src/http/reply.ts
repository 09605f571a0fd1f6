import { ValidateException } from '../errors/validate-exception.js';
import { type ErrorHandlerOptions, verifyOptions } from '../language/route-options.js';
import { config } from '../language/settings.js';
import { isWellFormed } from '../values/text.js';
import type { Exchange, Reply } from './exchange.js';
import { prefersText } from './negotiation.js';
import { withinSize } from './reply-size.js';
import { collectUploads, removeTemporaryFiles } from './uploads.js';

type Format = ErrorHandlerOptions['format'];

function pointerTo(path: readonly (string | number)[]): string {
  const escaped = path.map((key) => String(key).replaceAll('~', '~0').replaceAll('/', '~1'));
  return ['#', ...escaped.map((key) => (isWellFormed(key) ? encodeURIComponent(key) : key))].join(
    '/',
  );
}

function problemOf({ status, message, errors }: ValidateException): object {
  return {
    type: 'about:blank',
    title: process.getBuiltinModule('node:http').STATUS_CODES[status],
    status,
    detail: message,
    errors: errors.issues.map(({ field, path, rule, message: detail }) => ({
      detail,
      pointer: pointerTo(path),
      field,
      rule,
    })),
  };
}

export function replyTo(exception: ValidateException, exchange: Exchange, format: Format): Reply {
  return withinSize(exception, () => render(exception, exchange, format));
}

/** A failure as JSON, with its media type. */
export function bodyOf(
  exception: ValidateException,
  format: Format,
): { type: string; json: string } {
  if (format === 'problem')
    return { type: 'application/problem+json', json: JSON.stringify(problemOf(exception)) };
  const body =
    format === 'laravel'
      ? { message: exception.message, errors: exception.errors.toObject() }
      : exception;
  return { type: 'application/json', json: JSON.stringify(body) };
}

function render(exception: ValidateException, exchange: Exchange, format: Format): Reply {
  const reply = (type: string, body: string): Reply => ({
    status: exception.status,
    headers: { 'Content-Type': `${type}; charset=utf-8`, 'X-Content-Type-Options': 'nosniff' },
    body,
  });
  if ((format ?? 'default') === 'default' && prefersText(exchange))
    return reply('text/plain', exception.message);
  const { type, json } = bodyOf(exception, format);
  return reply(type, json);
}

/** The format of the route that threw, for whichever error handler renders it. */
const routeFormats = new WeakMap<object, Format>();

/** Renders a failure, or throws it for the framework. */
export function refuse(
  exception: Error,
  exchange: Exchange,
  options: { format?: Format; onError?: string },
): void {
  if (exception instanceof ValidateException && options.onError !== 'throw') {
    exchange.send(replyTo(exception, exchange, options.format));
    return;
  }
  routeFormats.set(exception, options.format);
  throw exception;
}

/** Gives a promise only if there are files. */
export function discardUploads(exchange: Exchange): Promise<void> | undefined {
  const uploads = collectUploads(exchange.uploads());
  return uploads.length > 0 ? removeTemporaryFiles(uploads) : undefined;
}

/** The work of an adapter's `errorHandler()`: renders a `ValidateException`, and throws any other error on. */
export function createErrorRenderer(
  options: ErrorHandlerOptions = {},
): (error: unknown, exchange: Exchange) => Promise<void> {
  verifyOptions(options);
  return async (error, exchange) => {
    if (!(error instanceof ValidateException)) throw error;
    await discardUploads(exchange);
    exchange.send(
      replyTo(
        error,
        exchange,
        routeFormats.get(error) ?? options.format ?? config.current.http.format,
      ),
    );
  };
}
