import vine from '@vinejs/vine';

const text = (least, most) => vine.string().minLength(least).maxLength(most);
const whole = () => vine.number().withoutDecimals();

const schemas = {
  signup: vine.object({
    name: text(2, 50),
    email: vine.string().email(),
    password: text(8, 72),
    age: whole().range([18, 120]),
    role: vine.enum(['admin', 'editor', 'viewer']),
    newsletter: vine.boolean(),
    zip: vine.string().regex(/^[0-9]{5}$/),
    bio: vine.string().maxLength(200).nullable().optional(),
  }),
  order: vine.object({
    ref: text(1, 32),
    ship: vine.object({ city: text(1, 64), street: text(1, 128) }),
    lines: vine
      .array(vine.object({ sku: text(1, 32), qty: whole().min(1), price: vine.number().min(0) }))
      .minLength(1),
  }),
  query: vine.object({
    page: whole().min(1),
    size: whole().range([1, 100]),
    sort: vine.enum(['name', 'date']),
    q: text(1, 64),
  }),
};

export const variants = {
  default({ schema }) {
    const validator = vine.compile(schemas[schema]);
    return async (input) => {
      const [error, data] = await validator.tryValidate(input);
      return error ? error.messages.map(({ message }) => message) : data;
    };
  },
};
