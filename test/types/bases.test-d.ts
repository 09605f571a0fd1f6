// Definitions that extend others, and the settings that they hand on.
import { type Infer, Validate } from '@scenegate/core';
import { is } from './expect.js';

declare function of<T>(): T;

class Api extends Validate.define({
  empty: 'keep',
  groups: { label: 'string|max:40' },
  customRules: { even: (_field, value) => value === 2 },
}) {
  protected secret = 1;
  describe() {
    return 'api';
  }
}

class Trip extends Api.define({
  rules: { name: 'required|label', seats: 'integer|even', code: 'required|integer', to: 'alpha' },
  scenes: { create: ['name'], show: ['code'] },
  defaults: { to: '' },
  filters: { name: (name) => name.length },
}) {
  override describe() {
    return `trip ${this.secret}`;
  }
}
is<{ name: number; code: number; to: string; seats?: number }>()(new Trip().check({}), true);

class Flight extends Trip.define({
  rules: { code: 'required|label', gate: 'nullable|integer' },
  scenes: { create: ['name', 'gate'] },
  casts: { seats: 'string' },
  refine: { name: (name) => name.startsWith('F'), code: (code) => code.startsWith('F') },
  after: (flight) => is<string | undefined>()(flight.code, true),
}) {}
is<{ name: number; code: string; to: string; seats?: string; gate?: number | null }>()(
  new Flight().check({}),
  true,
);
is<{ name: number; gate?: number | null }>()(of<Infer<Flight, 'create'>>(), true);
is<{ code: string }>()(of<Infer<Flight, 'show'>>(), true);
is<string>()(new Flight().describe(), true);

const Charter = Flight.define({ filters: { name: (name) => [name] } });
is<string[]>()(new Charter().check({}).name, true);
is<number>()(new Trip().check({}).code, true);

// @ts-expect-error: only the classes that extend Api know its groups
Validate.define({ rules: { name: 'label' } });
// @ts-expect-error: no such field, here or in the base
Trip.define({ scenes: { other: ['gate'] } });

const Older = Validate.define({ dialect: 'w7', rules: { a: 'required|integer' } });
const StillOlder = Older.define({ rules: { b: 'required|integer' } });
is<{ a: number | string; b: number | string }>()(new StillOlder().check({}), true);
const Stricter = StillOlder.define({ dialect: 'strict' });
is<{ a: number; b: number }>()(new Stricter().check({}), true);

const Exact = Validate.define({
  dialect: 'laravel',
  empty: 'keep',
  rules: { n: 'integer:strict', s: 'nullable|string|in:a' },
});
is<{ n?: number; s?: 'a' | null }>()(new Exact().check({}), true);

const Silent = Validate.define({ rules: { a: 'required|string' } });
const Stripping = Silent.define({ unknownKeys: 'strip' });
const Open = Validate.define({
  unknownKeys: 'keep',
  rules: {
    'ship.city': 'required|string',
    'rows.*.n': 'required|integer',
    silent: ['required', Silent],
    stripping: ['required', Stripping],
  },
  scenes: { ship: ['ship'] },
});
is<{
  [key: string]: unknown;
  ship: { [key: string]: unknown; city: string };
  silent: { [key: string]: unknown; a: string };
  stripping: { a: string };
  rows?: { [key: string]: unknown; n: number }[];
}>()(new Open().check({}), true);
is<unknown>()(new Open().scene('ship').check({}).other, true);

class OpenFields extends Validate {
  rules = { a: 'required|string' } as const;
  unknownKeys = 'keep' as const;
  // Neither is a class field of ours.
  refine = { a: (a: unknown): a is 'a' => a === 'a' };
  empty = 'keep' as const;
}
is<{ [key: string]: unknown; a: string }>()(new OpenFields().check({}), true);
const Holder = Validate.define({ rules: { open: ['required', OpenFields] } });
is<{ open: { [key: string]: unknown; a: string } }>()(new Holder().check({}), true);
