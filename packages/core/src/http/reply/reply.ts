import { ErrorBag, type Issue } from '../../errors/error-bag.js';
import { ValidateException } from '../../errors/validate-exception.js';
import { type ErrorHandlerOptions, verifyOptions } from '../../language/route-options.js';
import { config } from '../../language/settings.js';
import { isWellFormed } from '../../values/text.js';
import type { Exchange, Reply } from '../exchange.js';
import { collectUploads, removeTemporaryFiles } from '../uploads/collect.js';
import { prefersText } from './negotiation.js';

const MAX_BYTES = 256_000;

function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

function shortened(issue: Issue, length: number): Issue {
  // A path is written out with each of its keys, however many it has.
  const keyLength = Math.ceil(length / Math.max(1, issue.path.length));
  const path = issue.path.map((key) => (typeof key === 'string' ? cut(key, keyLength) : key));
  return { ...issue, path, field: cut(issue.field, length), message: cut(issue.message, length) };
}

/**
 * Errors repeat the client's keys and may show its values, so a small request could get a huge
 * answer. The last errors are dropped until it fits, and then the text of the first is cut.
 */
function withinSize(exception: ValidateException, render: () => Reply): Reply {
  const { errors, message } = exception;
  let room = MAX_BYTES;
  let count = errors.issues.filter((issue) => {
    room -= issue.field.length + issue.message.length;
    return room > 0;
  }).length;
  let length = MAX_BYTES;
  for (;;) {
    if (count < errors.issues.length || length < MAX_BYTES) {
      const issues = errors.issues
        .slice(0, Math.max(1, count))
        .map((issue) => shortened(issue, length));
      Object.assign(exception, { errors: new ErrorBag(issues), message: cut(message, length) });
    }
    const reply = render();
    const { body } = reply;
    const fits = body.length * 3 <= MAX_BYTES || new TextEncoder().encode(body).length <= MAX_BYTES;
    // What is left then is the exception class's own.
    if (fits || length < 100) return reply;
    if (count > 1) count >>= 1;
    else length >>= 1;
  }
}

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

/**
 * The work of an adapter's `errorHandler()`: renders a `ValidateException`, and throws any other error on.
 *
 * @example
 * const render = createErrorRenderer({ format: 'problem' });
 * await next().catch((error) => render(error, exchangeOf(ctx)));
 */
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
