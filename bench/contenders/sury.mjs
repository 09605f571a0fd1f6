import * as S from 'sury';

const sized = (schema, least, most) => schema.with(S.minLength, least).with(S.maxLength, most);
const text = (least, most) => sized(S.string, least, most);
const whole = (least, most) => S.int32.with(S.gte, least).with(S.lte, most);

const schemas = {
  signup: S.schema({
    name: text(2, 50),
    email: S.email,
    password: text(8, 72),
    age: whole(18, 120),
    role: S.union(['admin', 'editor', 'viewer']),
    newsletter: S.boolean,
    zip: S.string.with(S.pattern, /^[0-9]{5}$/),
    bio: S.nullish(S.string.with(S.maxLength, 200)),
  }),
  order: S.schema({
    ref: text(1, 32),
    ship: { city: text(1, 64), street: text(1, 128) },
    lines: S.array(
      S.schema({ sku: text(1, 32), qty: S.int32.with(S.gte, 1), price: S.number.with(S.gte, 0) }),
    ).with(S.minLength, 1),
  }),
  query: S.schema({
    page: S.string.with(S.to, S.int32.with(S.gte, 1)),
    size: S.string.with(S.to, whole(1, 100)),
    sort: S.union(['name', 'date']),
    q: text(1, 64),
  }),
  booking: S.schema({
    room: S.uuid,
    guest: sized(S.string.with(S.trim), 1, 50),
    email: S.email.with(S.to, S.string, (email) => email.toLowerCase()),
    site: S.nullish(S.httpUrl),
    from: S.isoDate,
    to: S.isoDate,
    guests: S.optional(whole(1, 8), 1),
    code: text(1, 16).with(S.refine, (code) => code.length % 2 === 0),
  }).with(S.refine, ({ from, to }) => to > from),
  flat: S.schema({
    number: S.number,
    negNumber: S.number,
    maxNumber: S.number,
    string: S.string,
    longString: S.string,
    boolean: S.boolean,
    deeplyNested: { foo: S.string, num: S.number, bool: S.boolean },
  }),
};

export const stopsAtOneError = true;

export const variants = {
  default({ schema }) {
    const parse = S.parseOrThrow(schemas[schema]);
    return (input) => {
      try {
        return parse(input);
      } catch (error) {
        if (!(error instanceof S.Error)) throw error;
        return [error.message];
      }
    };
  },
};
