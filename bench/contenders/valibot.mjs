import * as v from 'valibot';

const text = (least, most) => v.pipe(v.string(), v.minLength(least), v.maxLength(most));
const fromText = (...actions) => v.pipe(v.string(), v.transform(Number), v.integer(), ...actions);

const schemas = {
  signup: v.object({
    name: text(2, 50),
    email: v.pipe(v.string(), v.email()),
    password: text(8, 72),
    age: v.pipe(v.number(), v.integer(), v.minValue(18), v.maxValue(120)),
    role: v.picklist(['admin', 'editor', 'viewer']),
    newsletter: v.boolean(),
    zip: v.pipe(v.string(), v.regex(/^[0-9]{5}$/)),
    bio: v.nullish(v.pipe(v.string(), v.maxLength(200))),
  }),
  order: v.object({
    ref: text(1, 32),
    ship: v.object({ city: text(1, 64), street: text(1, 128) }),
    lines: v.pipe(
      v.array(
        v.object({
          sku: text(1, 32),
          qty: v.pipe(v.number(), v.integer(), v.minValue(1)),
          price: v.pipe(v.number(), v.minValue(0)),
        }),
      ),
      v.minLength(1),
    ),
  }),
  query: v.object({
    page: fromText(v.minValue(1)),
    size: fromText(v.minValue(1), v.maxValue(100)),
    sort: v.picklist(['name', 'date']),
    q: text(1, 64),
  }),
};

export const variants = {
  default({ schema }) {
    const chosen = schemas[schema];
    return (input) => {
      const result = v.safeParse(chosen, input);
      return result.success ? result.output : result.issues.map(({ message }) => message);
    };
  },
};
