import type { StandardSchemaV1 } from '@standard-schema/spec';
import { mistake } from '../errors/runtime-exception.js';
import { oneOf, refuseUnknownKeys } from '../errors/unknown-name.js';
import type { ExceptionClass } from '../errors/validate-exception.js';
import { isPlainObject, listOf } from '../values/containers.js';

/** The parts of a request that a framework parses. */
export const SOURCES = ['query', 'body', 'path'] as const;
/** A part of a request that the framework parses: `'query'`, `'body'` or `'path'`. */
export type Source = (typeof SOURCES)[number];

const ALL_SOURCES = [...SOURCES, 'header', 'cookie'] as const;
export type AnySource = (typeof ALL_SOURCES)[number];
export type Sources = AnySource | readonly AnySource[];

/**
 * The options of `errorHandler`, which answers a thrown `ValidateException`.
 *
 * @example
 * app.use(errorHandler({ format: 'problem' }));
 */
export interface ErrorHandlerOptions {
  /** `'problem'` answers with RFC 9457 problem details, and `'laravel'` with `{ message, errors }`. */
  readonly format?: 'default' | 'problem' | 'laravel';
}

/** Any part of an OpenAPI 3.1 operation. */
export interface OperationDetails {
  readonly summary?: string;
  readonly description?: string;
  readonly operationId?: string;
  readonly tags?: readonly string[];
  readonly deprecated?: boolean;
  /** By status. */
  readonly responses?: Readonly<Record<string, object>>;
  readonly requestBody?: object;
  readonly parameters?: readonly object[];
  readonly security?: readonly Readonly<Record<string, readonly string[]>>[];
  readonly servers?: readonly object[];
  readonly callbacks?: object;
  readonly externalDocs?: object;
  readonly [extension: `x-${string}`]: unknown;
}

/**
 * The options of one route: where its data comes from, and how a refusal is answered.
 *
 * @example
 * app.post('/login', validate(UserValidate, 'login', { in: 'body', format: 'problem' }), logIn);
 */
/**
 * What a route answers, by status: a validator, a scene view, a Standard Schema, or `null` for no body.
 *
 * @example
 * const responses = { 201: new User().scene('public'), 404: Problem, 204: null };
 */
export type Responses = {
  readonly [Status in number | `${number}` | `${1 | 2 | 3 | 4 | 5}XX` | 'default']?:
    | StandardSchemaV1
    | (new () => StandardSchemaV1)
    | null;
};

/** The options of `validate` on one route. */
export interface ValidateOptions<Context = unknown> extends ErrorHandlerOptions {
  /**
   * The sources to merge, later over earlier; by default query, body, path. An object gives them by
   * top-level field, with `'*'` for the rest.
   */
  readonly in?: Sources | { readonly [field: string]: Sources };
  /** `'throw'` hands a failure to the framework's error handling. */
  readonly onError?: 'render' | 'throw';
  readonly exception?: ExceptionClass;
  /** Where it gives none, `Accept-Language` decides. */
  readonly locale?: string | { of(context: Context): string | undefined }['of'];
  /** Trim every string before it is checked. */
  readonly trim?: boolean;
  /** Answer Laravel Precognition's dry runs, with which a form validates as the user types. */
  readonly precognition?: boolean;
  /** Describes the route's answers, and types the handler's. No answer is checked or changed. */
  readonly responses?: Responses;
  /** Merged into the route's OpenAPI operation; `false` leaves the route out of `describeApi`. */
  readonly openapi?: OperationDetails | false;
}

export const OPTION_NAMES = [
  'in',
  'onError',
  'exception',
  'format',
  'locale',
  'trim',
  'precognition',
  'responses',
  'openapi',
] as const;

function readSources(written: unknown): readonly AnySource[] {
  const sources = listOf(written).map((source) => oneOf('source', source, ALL_SOURCES));
  return sources.length > 0 ? sources : mistake('The option "in" needs at least one source.');
}

/** Where each field is looked for. */
export class SourceMap {
  readonly byField: ReadonlyMap<string, readonly AnySource[]>;
  readonly rest: readonly AnySource[];
  readonly all: readonly AnySource[];
  /** A header's name matches in any case. */
  readonly #headers = new Map<string, readonly AnySource[]>();

  /** `usual` is the `in` of every route, which serves the fields that `written` does not name. */
  constructor(written: ValidateOptions['in'], usual?: ValidateOptions['in']) {
    const byField = (given: ValidateOptions['in']) =>
      isPlainObject(given) ? given : given && { '*': given };
    const own = byField(written) ?? {};
    const { '*': rest = SOURCES, ...named } = '*' in own ? own : { ...byField(usual), ...own };
    this.byField = new Map(
      Object.entries(named).map(([field, sources]) => [field, readSources(sources)]),
    );
    for (const [field, sources] of this.byField)
      if (sources.includes('header')) this.#headers.set(field.toLowerCase(), sources);
    this.rest = readSources(rest);
    this.all = [...new Set([...this.rest, ...[...this.byField.values()].flat()])];
  }

  of(field: string): readonly AnySource[] {
    if (this.byField.size === 0) return this.rest;
    return this.byField.get(field) ?? this.#headers.get(field.toLowerCase()) ?? this.rest;
  }
}

// biome-ignore format: a table
const OPERATION_PARTS = [
  'summary', 'description', 'operationId', 'tags', 'deprecated', 'responses', 'requestBody',
  'parameters', 'security', 'servers', 'callbacks', 'externalDocs',
];

function verifyOperation(details: unknown): void {
  if (details === false) return;
  if (!isPlainObject(details)) mistake('The option "openapi" is an object, or false.');
  for (const key of Object.keys(details))
    if (!key.startsWith('x-')) oneOf('part of an OpenAPI operation', key, OPERATION_PARTS);
}

/** Validators and scene views are Standard Schemas too, and a class is one by its instances. */
const isSchema = (value: unknown): boolean =>
  [value, Object(value).prototype].some((holder) => '~standard' in Object(holder));

function verifyResponses(responses: unknown): void {
  if (!isPlainObject(responses) || isSchema(responses))
    mistake('The option "responses" is an object by status: { 200: User }.');
  for (const [status, body] of Object.entries(responses)) {
    if (!/^(?:[1-5](?:\d\d|XX)|default)$/.test(status))
      mistake(`responses: "${status}" is no status. Write one such as 200, '4XX' or 'default'.`);
    if (body === null || isSchema(body)) continue;
    const advice = isPlainObject(body)
      ? 'Give rules to Validate.define, and raw OpenAPI to the option "openapi".'
      : 'Is an import undefined?';
    mistake(
      `responses: ${status} takes a validator, a scene view, a Standard Schema or null. ${advice}`,
    );
  }
}

export function verifyOptions(options: ValidateOptions): void {
  refuseUnknownKeys('option', options, OPTION_NAMES);
  oneOf('onError value', options.onError ?? 'render', ['render', 'throw']);
  oneOf('format', options.format ?? 'default', ['default', 'problem', 'laravel']);
  if (typeof (options.precognition ?? false) !== 'boolean') {
    mistake('The option "precognition" is true or false.');
  }
  verifyOperation(options.openapi ?? false);
  if (options.responses !== undefined) verifyResponses(options.responses);
  if (options.exception !== undefined && typeof options.exception !== 'function') {
    mistake('The option "exception" must be a class.');
  }
  new SourceMap(options.in);
}
