import { type } from 'arktype';

const text = (least, most) => `${least} <= string <= ${most}`;
const object = (fields) => type({ '+': 'delete', ...fields });

const schemas = {
  signup: object({
    name: text(2, 50),
    email: 'string.email',
    password: text(8, 72),
    age: '18 <= number.integer <= 120',
    role: "'admin' | 'editor' | 'viewer'",
    newsletter: 'boolean',
    zip: /^[0-9]{5}$/,
    'bio?': 'string <= 200 | null',
  }),
  order: object({
    ref: text(1, 32),
    ship: object({ city: text(1, 64), street: text(1, 128) }),
    lines: object({ sku: text(1, 32), qty: 'number.integer >= 1', price: 'number >= 0' })
      .array()
      .atLeastLength(1),
  }),
  query: object({
    page: type('string').pipe((page) => Number(page), type('number.integer >= 1')),
    size: type('string').pipe((size) => Number(size), type('1 <= number.integer <= 100')),
    sort: "'name' | 'date'",
    q: text(1, 64),
  }),
  booking: object({
    room: 'string.uuid',
    guest: type('string.trim').to(text(1, 50)),
    email: type('string.email').pipe((email) => email.toLowerCase()),
    'site?': 'string.url | null',
    from: 'string.date.iso',
    to: 'string.date.iso',
    guests: '1 <= number.integer <= 8 = 1',
    code: type(text(1, 16)).narrow((code) => code.length % 2 === 0),
  }).narrow(({ from, to }) => to > from),
  flat: object({
    number: 'number',
    negNumber: 'number',
    maxNumber: 'number',
    string: 'string',
    longString: 'string',
    boolean: 'boolean',
    deeplyNested: object({ foo: 'string', num: 'number', bool: 'boolean' }),
  }),
};

export const variants = {
  default({ schema }) {
    const chosen = schemas[schema];
    return (input) => {
      const result = chosen(input);
      return result instanceof type.errors ? result.issues.map(({ message }) => message) : result;
    };
  },
};
