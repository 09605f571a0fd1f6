import { ErrorBag } from '../errors/error-bag.js';
import { type ExceptionClass, ValidateException } from '../errors/validate-exception.js';
import type { Gate } from '../http/gate.js';
import { bodyOf } from '../http/reply/reply.js';
import type { JsonSchema } from '../language/json-schema.js';
import type { ErrorHandlerOptions } from '../language/route-options.js';
import { config } from '../language/settings.js';
import { typed } from '../schema/subschemas.js';
import { isPlainObject } from '../values/containers.js';
import { combined } from './objects.js';
import type { OpenApiOperation } from './types.js';

const FIELD = 'sampleField';
const SAMPLE = {
  field: `${FIELD}.0`,
  path: [FIELD, 0],
  rule: 'min',
  params: ['1'],
  message: 'Wrong.',
};

/** The schema of a body that was made for the sample error. An object with its field is one by field. */
function schemaOf(value: unknown): JsonSchema {
  if (Array.isArray(value)) return { type: 'array', items: combined('anyOf', value.map(schemaOf)) };
  if (!isPlainObject(value))
    return value === null ? {} : typed([Number.isInteger(value) ? 'integer' : typeof value]);
  const entries = Object.entries(value).map(([key, item]) => [key, schemaOf(item)] as const);
  const byField = entries.find(([key]) => key.includes(FIELD));
  const fixed = entries.filter((entry) => entry !== byField);
  const properties = fixed.length > 0 && {
    properties: Object.fromEntries(fixed),
    required: fixed.map(([key]) => key),
  };
  return { type: 'object', ...properties, ...(byField && { additionalProperties: byField[1] }) };
}

interface Failure {
  readonly status: unknown;
  readonly bodies: readonly (readonly [mediaType: string, schema: JsonSchema])[];
}

/** A class says its status and body only through an instance. */
function failureOf(Exception: ExceptionClass, format: ErrorHandlerOptions['format']): Failure {
  try {
    const error = new Exception(SAMPLE.message, new ErrorBag([SAMPLE]));
    // Any other error goes to the framework, which answers as it likes.
    if (!(error instanceof ValidateException))
      return {
        status: Reflect.get(error, 'status') ?? Reflect.get(error, 'statusCode'),
        bodies: [],
      };
    const { type, json } = bodyOf(error, format);
    const text =
      (format ?? 'default') === 'default' ? [['text/plain', typed(['string'])] as const] : [];
    return { status: error.status, bodies: [[type, schemaOf(JSON.parse(json))], ...text] };
  } catch {
    // The class expects the errors of its own fields.
    return { status: undefined, bodies: [] };
  }
}

function failuresOf({ setup: { blueprint, options } }: Gate): Failure[] {
  const own = blueprint.fields.exceptions ?? [];
  const usual = options.exception ?? config.current.exception ?? ValidateException;
  const classes = typeof own === 'function' ? [own] : [usual, ...own.map(([one]) => one)];
  return classes.map((one) => failureOf(one as ExceptionClass, options.format));
}

/** The answers to a request that fails, by status. */
export function failureResponses(gates: readonly Gate[]): OpenApiOperation['responses'] {
  const byStatus = new Map<string, Map<string, JsonSchema[]>>();
  for (const { status, bodies } of gates.flatMap(failuresOf)) {
    const key = /^[1-5]\d\d$/.test(String(status)) ? String(status) : 'default';
    const byType = byStatus.get(key) ?? new Map<string, JsonSchema[]>();
    byStatus.set(key, byType);
    for (const [type, schema] of bodies) byType.set(type, [...(byType.get(type) ?? []), schema]);
  }
  const responses = [...byStatus].map(([status, byType]) => {
    const content = [...byType].map(([type, all]) => [type, { schema: combined('anyOf', all) }]);
    return [
      status,
      { description: 'The request failed validation.', content: Object.fromEntries(content) },
    ];
  });
  return Object.fromEntries(responses);
}
