// What the functions of a definition get, and what they do to its output.
import { type Infer, type InferInput, Validate } from '@scenegate/core';
import { is } from './expect.js';

declare function of<T>(): T;

const Address = Validate.define({ rules: { city: 'required|string' }, casts: { city: 'int' } });
type Slug = string & { brand: 'slug' };

const Refined = Validate.define({
  rules: {
    name: 'required|string',
    seats: 'nullable|integer',
    role: 'nullable|in:a,b,c',
    slug: 'required|string',
    extra: 'required',
    'lines.*.qty': 'required|integer',
    ship: ['nullable', Address],
  },
  refine: {
    name: (name, run) => {
      is<string>()(name, true);
      return run.data.seats !== 0 || 'Reserved.';
    },
    seats: async (seats) => {
      is<number>()(seats, true);
      return seats > 0;
    },
    role: (role): role is 'a' | 'b' => role !== 'c',
    slug: (slug): slug is Slug => slug !== '',
    extra: (extra) => typeof extra === 'boolean',
    'lines.*.qty': (qty, { context }: { context: { most: number } }) => qty < context.most,
    lines: (lines) => lines.every(({ qty }) => qty.toFixed() !== '3'),
    // A nested validator's casts come after every rule, but before `after`.
    ship: (ship) => ship.city.length > 1,
    'ship.city': (city) => city.length > 1,
    'lines.*.*': (qty) => qty.toFixed() !== '4',
  },
  after: (data, run) => {
    is<'a' | 'b' | null | undefined>()(data.role, true);
    is<number | undefined>()(data.ship?.city, true);
    is<string | undefined>()(run.sceneName, true);
  },
  messages: { 'name.refine': 'Reserved.', refine: 'No.' },
});
is<{
  name: string;
  seats?: number | null;
  role?: 'a' | 'b' | null;
  slug: Slug;
  extra: boolean;
  lines?: { qty: number }[];
  ship?: { city: number } | null;
}>()(of<Infer<typeof Refined>>(), true);
is<string>()(of<InferInput<typeof Refined>>().slug, true);

Validate.define({
  rules: { name: 'string' },
  // @ts-expect-error: a rule must answer
  refine: { name: () => {} },
});
Validate.define({
  rules: { name: 'string' },
  // @ts-expect-error: it is text
  refine: { name: (name: number) => name > 0 },
});

// `after` runs before the filters and casts, in every scene, wherever it stands in the definition.
const Trip = Validate.define({
  rules: {
    id: 'required|integer',
    from: 'required|date',
    note: 'string',
    page: 'integer',
    'ship.city': 'required|string',
    'ship.zip': 'required|string',
    'rows.*.a': 'required|integer',
    'rows.*.b': 'required|integer',
  },
  after: (trip) => {
    is<{
      from: string;
      page: number;
      ship: { city: string; zip?: string };
      id?: number;
      note?: string | null;
      rows?: { a: number; b?: number }[];
    }>()(trip, true);
  },
  refine: { id: (id): id is 1 | 2 => id < 3 },
  scenes: {
    create: { except: ['id', 'ship.zip', 'rows.*.b'], after: (data) => data.from !== '' },
    clear: { append: { note: 'nullable' } },
  },
  defaults: { page: 1, note: (value) => value },
  casts: { from: 'date' },
  filters: { page: (page) => [page] },
});
is<1 | 2>()(new Trip().check({}).id, true);
is<Date>()(new Trip().scene('create').check({}).from, true);

Validate.define({
  rules: { a: 'required|string', b: 'required|integer' },
  scenes: { patch: { partial: true }, none: [] },
  after: (data) => is<{ a?: string; b?: number }>()(data, true),
});

class WithSceneMethod extends Validate {
  sceneAny() {}
}
WithSceneMethod.define({
  rules: { a: 'required|string' },
  after: (data) => is<{ a?: string }>()(data, true),
});

const Scened = Validate.define({
  rules: {
    id: 'required|integer',
    note: 'string',
    name: 'required|string',
    kept: 'required|string',
    email: 'required|email|confirmed',
  },
  filters: {
    id: (id) => is<number | string>()(id, true),
    note: (note) => (note === null ? 0 : note.length),
  },
  postprocessors: {
    name: (name) => is<string | undefined>()(name, true),
    kept: (kept) => is<string>()(kept, true),
  },
  preprocessors: { email: 'trim', email_confirmation: 'trim' },
  casts: { id: 'string' },
  scenes: {
    loose: { append: { note: 'nullable' }, remove: { name: 'required' }, before: (data) => !!data },
    patch: { partial: true },
  },
});
is<number | undefined>()(of<Infer<typeof Scened, 'loose'>>().note, true);

Validate.define({
  rules: { note: 'string' },
  filters: { note: (note) => is<string | null>()(note, true) },
  scenes: { clear: { append: { note: 'nullable' } } },
});

const Filled = Validate.define({
  rules: {
    id: 'uuid',
    later: 'integer',
    maybe: 'integer',
    flagged: 'integer',
    none: 'nullable|string',
    notNullable: 'string',
    stamp: 'exclude',
  },
  defaults: {
    id: () => crypto.randomUUID() as string,
    later: async () => 1,
    maybe: () => (Math.random() > 0.5 ? 1 : undefined),
    flagged: (_value, _field, _data, _flags) => 1,
    none: null,
    notNullable: null,
  },
  postprocessors: { stamp: () => new Date() },
});
is<{
  id: string;
  later: number;
  maybe?: number;
  flagged?: number;
  none: string | null;
  notNullable?: string;
  stamp: Date;
}>()(of<Infer<typeof Filled>>(), true);
