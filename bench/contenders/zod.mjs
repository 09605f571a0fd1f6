import { z } from 'zod';

const text = (least, most) => z.string().min(least).max(most);

const schemas = {
  signup: z.object({
    name: text(2, 50),
    email: z.email(),
    password: text(8, 72),
    age: z.int().min(18).max(120),
    role: z.enum(['admin', 'editor', 'viewer']),
    newsletter: z.boolean(),
    zip: z.string().regex(/^[0-9]{5}$/),
    bio: z.string().max(200).nullish(),
  }),
  order: z.object({
    ref: text(1, 32),
    ship: z.object({ city: text(1, 64), street: text(1, 128) }),
    lines: z
      .array(z.object({ sku: text(1, 32), qty: z.int().min(1), price: z.number().min(0) }))
      .min(1),
  }),
  query: z.object({
    page: z.coerce.number().int().min(1),
    size: z.coerce.number().int().min(1).max(100),
    sort: z.enum(['name', 'date']),
    q: text(1, 64),
  }),
  booking: z
    .object({
      room: z.uuid(),
      guest: z.string().trim().min(1).max(50),
      email: z.email().toLowerCase(),
      site: z.url().nullish(),
      from: z.iso.date(),
      to: z.iso.date(),
      guests: z.int().min(1).max(8).default(1),
      code: text(1, 16).refine((code) => code.length % 2 === 0),
    })
    .refine(({ from, to }) => to > from),
  flat: z.object({
    number: z.number(),
    negNumber: z.number(),
    maxNumber: z.number(),
    string: z.string(),
    longString: z.string(),
    boolean: z.boolean(),
    deeplyNested: z.object({ foo: z.string(), num: z.number(), bool: z.boolean() }),
  }),
};

export const variants = {
  default({ schema }) {
    // Without `strict`, a schema that cannot be compiled would quietly stay slow.
    const chosen = z.compile(schemas[schema], { strict: true });
    return (input) => {
      const result = chosen.safeParse(input);
      return result.success ? result.data : result.error.issues.map(({ message }) => message);
    };
  },
};
