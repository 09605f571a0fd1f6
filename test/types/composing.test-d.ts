import Router from '@koa/router';
import { type Infer, type InferInput, Rule, Validate } from '@scenegate/core';
import * as forExpress from '@scenegate/express';
import * as forKoa from '@scenegate/koa';
import { type } from 'arktype';
import express from 'express';
import * as v from 'valibot';
import { z } from 'zod';
import { is } from './expect.js';

declare function of<T>(): T;

class Address extends Validate {
  rules = { city: 'required|string', zip: 'required|integer', note: 'string' } as const;
  casts = { zip: 'int' } as const;
  scenes = { short: ['city'] } as const;
}
type Whole = { city: string; zip: number; note?: string };

class User extends Validate {
  rules = {
    id: 'required|integer',
    email: 'required|email',
    password: 'required|string|min:8',
    role: 'string',
    address: ['nullable', Address],
    'stops.*': ['required', new Address().scene('short')],
  } as const;
  casts = { id: 'int' } as const;
  defaults = { role: 'user' };
  scenes = {
    create: { except: ['id', 'stops'] },
    patch: { partial: true, append: { id: 'required' } },
    login: { fields: ['email', 'password'], remove: { password: 'min' } },
    city: ['address.city'],
    noZip: { fields: ['address'], except: ['address.zip'] },
    some: { use: 'create', partial: ['address.city', 'email'], except: ['password', 'role'] },
    loose: { fields: ['address', 'email'], remove: { 'address.city': 'required', email: null } },
    noted: { fields: ['address'], append: { 'address.note': 'required' } },
  } as const;
}

is<{ email: string; password: string; role: string; address?: Whole | null }>()(
  of<Infer<User, 'create'>>(),
  true,
);
type Patch = {
  id: number;
  email?: string;
  password?: string;
  role?: string;
  address?: { city?: string; zip?: number; note?: string } | null;
  stops?: { city: string }[];
};
is<Patch>()(new User().scene('patch').check({}), true);
is<{ email: string; password: string }>()(of<Infer<User, 'login'>>(), true);
is<{ address?: { city: string } | null }>()(of<Infer<User, 'city'>>(), true);
is<{ address?: { city: string; note?: string } | null }>()(of<Infer<User, 'noZip'>>(), true);
is<{ email?: string; address?: { zip: number; city?: string; note?: string } | null }>()(
  of<Infer<User, 'some'>>(),
  true,
);
is<{ email?: unknown; address?: { zip: number; city?: string; note?: string } | null }>()(
  of<Infer<User, 'loose'>>(),
  true,
);
is<{ address?: { city: string; zip: number; note: string } | null }>()(
  of<Infer<User, 'noted'>>(),
  true,
);

express().patch('/', forExpress.validate(User, 'patch'), (req) => is<Patch>()(req.validated, true));
new Router().patch('/', forKoa.validate(User, 'patch'), (ctx) => is<Patch>()(ctx.validated, true));
express().post('/', forExpress.validate({ ship: ['required', Address] }), (req) =>
  is<{ ship: Whole }>()(req.validated, true),
);

const Rows = Validate.define({ rules: { 'rows.*.x': 'required|string' } });
const Sheet = Validate.define({
  rules: { page: Rows },
  scenes: { patch: { partial: ['page', 'page.rows.*.x'] } },
});
is<{ page?: { rows?: { x?: string }[] } }>()(of<Infer<typeof Sheet, 'patch'>>(), true);

class Outer extends Validate {
  rules = { ship: new Address(), 'ship.floor': 'required|integer:strict' } as const;
  casts = { 'ship.city': 'bigint' } as const;
}
is<{ ship?: { city: bigint; zip: number; floor: number; note?: string } }>()(
  of<Infer<Outer>>(),
  true,
);

class Comment extends Validate {
  rules = { text: 'required|string', 'replies.*': Rule.lazy(() => Comment) } as const;
}
is<string | undefined>()(new Comment().check({}).replies?.[0]?.replies?.[0]?.text, true);

class Tree extends Validate.define({
  rules: { size: 'required|integer', left: ['nullable', Rule.lazy(() => Tree)] },
  scenes: { patch: { partial: true } },
}) {}
is<number | undefined>()(new Tree().check({}).left?.left?.size, true);
is<number>()(new Tree().check({}).size, true);

class Card extends Validate {
  rules = { number: 'required|string' } as const;
}
const Bank = Validate.define({ rules: { iban: 'required|string', fee: 'numeric' } });
const Payment = Validate.union('method', { card: Card, bank: Bank });
type Paid = { method: 'card'; number: string } | { method: 'bank'; iban: string; fee?: number };
is<Paid>()(new Payment().check({}), true);
express().post('/', forExpress.validate(Payment), ({ validated }) => {
  if (validated.method === 'bank') is<string>()(validated.iban, true);
  // @ts-expect-error: only a card has one
  validated.number;
});

class Order extends Validate {
  rules = { 'pay.*': ['required', Payment], last: Payment } as const;
  scenes = { patch: { fields: ['last'], partial: true } } as const;
}
is<{ pay?: Paid[]; last?: Paid }>()(new Order().check({}), true);
is<{
  last?: { method: 'card'; number?: string } | { method: 'bank'; iban?: string; fee?: number };
}>()(of<Infer<Order, 'patch'>>(), true);

const schemas = Validate.make({
  a: ['required', z.object({ n: z.string().transform(Number) })],
  b: v.array(v.boolean()),
  c: ['nullable', type({ s: 'string' })],
});
is<{ a: { n: number }; b?: boolean[]; c?: { s: string } | null }>()(schemas.check({}), true);
is<{ n: string }>()(of<InferInput<typeof schemas>>().a, true);
