import Ajv from 'ajv';
import addFormats from 'ajv-formats';

const text = (minLength, maxLength) => ({ type: 'string', minLength, maxLength });
const object = (properties, optional) => ({
  type: 'object',
  properties,
  required: Object.keys(properties).filter((name) => name !== optional),
});

const schemas = {
  signup: object(
    {
      name: text(2, 50),
      email: { type: 'string', format: 'email' },
      password: text(8, 72),
      age: { type: 'integer', minimum: 18, maximum: 120 },
      role: { enum: ['admin', 'editor', 'viewer'] },
      newsletter: { type: 'boolean' },
      zip: { type: 'string', pattern: '^[0-9]{5}$' },
      bio: { type: ['string', 'null'], maxLength: 200 },
    },
    'bio',
  ),
  order: object({
    ref: text(1, 32),
    ship: object({ city: text(1, 64), street: text(1, 128) }),
    lines: {
      type: 'array',
      minItems: 1,
      items: object({
        sku: text(1, 32),
        qty: { type: 'integer', minimum: 1 },
        price: { type: 'number', minimum: 0 },
      }),
    },
  }),
  query: object({
    page: { type: 'integer', minimum: 1 },
    size: { type: 'integer', minimum: 1, maximum: 100 },
    sort: { enum: ['name', 'date'] },
    q: text(1, 64),
  }),
};

/** Ajv only checks: it builds no clean output. */
export const onlyChecks = true;

export const variants = {
  default({ schema }) {
    const coerceTypes = schema === 'query';
    const check = addFormats(new Ajv({ allErrors: true, coerceTypes })).compile(schemas[schema]);
    const run = (input) => (check(input) ? input : check.errors.map(({ message }) => message));
    // Coercion changes its input, which would leave nothing to do in the next round.
    return coerceTypes ? (input) => run({ ...input }) : run;
  },
};
