import { mistake } from '../errors/runtime-exception.js';
import { oneOf, refuseUnknownKeys } from '../errors/unknown-name.js';
import type { ExceptionClass } from '../errors/validate-exception.js';
import { listOf } from '../values/containers.js';
import { SOURCES, type Source } from './exchange.js';

export interface ErrorHandlerOptions {
  /** `'problem'` answers with RFC 9457 problem details. */
  readonly format?: 'default' | 'problem';
}

export interface ValidateOptions<Context = unknown> extends ErrorHandlerOptions {
  /** The sources to merge, later over earlier. By default query, body, path. */
  readonly in?: Source | readonly Source[];
  /** `'throw'` hands a failure to the framework's error handling. */
  readonly onError?: 'render' | 'throw';
  readonly exception?: ExceptionClass;
  /** Where it gives none, `Accept-Language` decides. */
  readonly locale?: string | { of(context: Context): string | undefined }['of'];
  /** Trim every string before it is checked. */
  readonly trim?: boolean;
}

export const OPTION_NAMES = ['in', 'onError', 'exception', 'format', 'locale', 'trim'] as const;

export function verifyOptions(options: ValidateOptions): void {
  refuseUnknownKeys('option', options, OPTION_NAMES);
  oneOf('onError value', options.onError ?? 'render', ['render', 'throw']);
  oneOf('format', options.format ?? 'default', ['default', 'problem']);
  if (options.exception !== undefined && typeof options.exception !== 'function') {
    mistake('The option "exception" must be a class.');
  }
}

export function sourcesOf(options: ValidateOptions): readonly Source[] {
  const sources = listOf(options.in ?? SOURCES).map((source) => oneOf('source', source, SOURCES));
  return sources.length > 0 ? sources : mistake('The option "in" needs at least one source.');
}
