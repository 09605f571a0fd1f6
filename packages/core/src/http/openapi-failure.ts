import type { JsonSchema } from '../language/json-schema.js';
import type { ErrorHandlerOptions } from '../language/route-options.js';

const text = (): JsonSchema => ({ type: 'string' });

function object(properties: Record<string, JsonSchema>): JsonSchema {
  return { type: 'object', properties, required: Object.keys(properties) };
}

function contentOf(format: ErrorHandlerOptions['format']): Record<string, { schema: JsonSchema }> {
  if (format === 'problem') {
    const errors = {
      type: 'array',
      items: object({ detail: text(), pointer: text(), field: text(), rule: text() }),
    };
    const schema = object({
      type: text(),
      title: text(),
      status: { type: 'integer' },
      detail: text(),
      errors,
    });
    return { 'application/problem+json': { schema } };
  }
  const data = { type: 'object', additionalProperties: { type: 'array', items: text() } };
  return {
    'application/json': { schema: object({ code: { type: 'integer' }, msg: text(), data }) },
    'text/plain': { schema: text() },
  };
}

export function failureResponse(formats: readonly ErrorHandlerOptions['format'][]) {
  const content: Record<string, { schema: JsonSchema }> = Object.assign(
    {},
    ...formats.map(contentOf),
  );
  return { description: 'The request failed validation.', content };
}
