import {
  BaseRule,
  type Infer,
  Rule,
  type Rules,
  type UploadedFile,
  Validate,
  type ValidateCollection,
  type ValidateScene,
} from '@scenegate/core';
import { is } from './expect.js';

class UserValidate extends Validate {
  rules = {
    id: 'required|integer|min:1',
    name: 'required|string|between:2,20',
    email: 'required|email',
    'tags.*': 'string|max:16',
  } as const;
  scenes = {
    create: ['name', 'email', 'tags'],
    update: ['id', 'name'],
    save: { fields: ['email'], use: 'update' },
    pick: { fields: ['id'], use: 'chosen' },
  } as const;
  casts = { id: 'int' } as const;
  sceneEdit(scene: ValidateScene) {
    scene.remove('id');
  }
  useChosen() {
    return 'create';
  }
}

const user = new UserValidate();
declare const created: Infer<UserValidate, 'create'>;
is<{ name: string; email: string; tags?: string[] }>()(created, true);
is<{ id: number; name: string; email: string; tags?: string[] }>()(user.check({}), true);
is<{ id: number; name: string }>()(UserValidate.make().scene('update').check({}), true);
is<{ id: number; name: string; email: string }>()(await user.scene('save').checkAsync({}), true);
is<unknown>()(user.scene('edit').check({}).id, true);
is<number>()(user.scene('pick').check({}).id, true);
is<unknown>()(user.scene('pick').check({}).name, true);
is<string>()(UserValidate.make({ id: 'required|uuid', n: 'required|string' }).check({}).n, true);
// @ts-expect-error: no such scene
user.scene('craete');
// @ts-expect-error: no such scene
export type Wrong = Infer<UserValidate, 'craete'>;
// @ts-expect-error: not in the scene
user.scene('create').check({}).id;
export const anyValidator: Validate = user;

const result = user.scene('update').safeCheck({});
if (result.success) is<number>()(result.data.id, true);
else is<string[]>()(result.errors.all(), true);

enum Kind {
  Book = 'book',
  Film = 'film',
}

class Always extends BaseRule {
  implicit = true;
  passes() {
    return true;
  }
}

is<{
  age: number | string;
  strict: number;
  on: boolean | 0 | 1 | '0' | '1';
  role: 'admin' | 'guest';
  level: 1 | 2 | '1' | '2';
  bio?: string | null;
  maybe?: string;
  count?: number | string | null;
  sent: string;
  conditional?: string;
  any: unknown;
  pattern?: string | number;
  avatar: UploadedFile;
  built: 'a' | 'b';
  kind: Kind.Book | Kind.Film;
  custom: string;
  implicit?: number | string | null;
  'a.b': string;
}>()(
  Validate.make({
    age: 'required|integer',
    strict: 'Required|int:strict',
    on: 'required|boolean',
    role: 'required|string|in:admin,guest',
    level: 'required|in:1,2',
    bio: 'nullable|string',
    maybe: 'sometimes|required|string',
    count: 'required_if:on,1|integer',
    sent: 'present|string',
    gone: 'required|exclude',
    conditional: 'exclude_if:on,1|required|string',
    any: 'required',
    pattern: 'regex:/^a|required|b$/i|max:9',
    avatar: ['required', Rule.file().max(100)],
    built: ['required', Rule.in(['a', 'b'])],
    kind: ['required', Rule.enum(Kind)],
    custom: ['required', 'string', (_field, value) => value === 'x'],
    implicit: ['integer', Always],
    'a\\.b': 'required|string',
  }).check({}),
  true,
);

is<{
  ship: { city: string; zip?: string };
  lines: { sku: string; sizes?: string[] }[];
  meta?: { a?: string } | null;
}>()(
  Validate.make({
    'ship.city': 'required|string',
    'ship.zip': 'string',
    lines: 'required|list',
    'lines.*.sku': 'required|string',
    'lines.*.sizes.*': 'string',
    meta: 'nullable|array',
    'meta.a': 'string',
  }).check({}),
  true,
);
is<{ a: string }[]>()(Validate.make({ '*.a': 'required|string' }).check([]), true);

class Id {
  constructor(readonly value: unknown) {}
}

class Processed extends Validate {
  rules = {
    page: 'integer',
    computed: 'string',
    on: 'nullable|boolean',
    name: 'required|string',
    kind: 'required',
    id: 'required',
    when: 'required|date',
    bag: 'required',
    'ids.*': 'integer',
    handle: 'required|handle',
  } as const;
  groups = { handle: 'string|min:3' } as const;
  autoCast = true as const;
  defaults = { page: 1, computed: () => undefined };
  filters = { name: 'trim' };
  casts = {
    kind: Kind,
    id: Id,
    when: 'date',
    bag: ['array', 'collection'],
    'ids.*': 'bigint',
  } as const;
}
is<{
  page: number;
  computed?: string;
  on?: boolean | null;
  name?: unknown;
  kind: Kind.Book | Kind.Film;
  id: Id;
  when: Date;
  bag: ValidateCollection;
  ids?: bigint[];
  handle: string;
}>()(new Processed().check({}), true);

class Unsure extends Validate {
  rules = { a: 'required|integer', b: 'integer', c: 'required|integer' } as const;
  casts = { a: 'int' };
  filled = false;
  autoCast = true;
}
is<{ a: unknown; b?: number | string | null; c: number | string }>()(new Unsure().check({}), true);

class WithoutConst extends Validate {
  rules = { a: 'required|string' };
  scenes = { one: ['a'] };
}
is<{ a?: unknown }>()(new WithoutConst().check({}), true);
is<Record<string, unknown>>()(new WithoutConst().scene('one').check({}), true);

class Parent extends Validate {
  rules: Rules = { a: 'required' };
}
class Child extends Parent {
  rules: Rules = { ...new Parent().rules, a: 'string' };
}
is<Record<string, unknown>>()(new Child().check({}), true);

class Reached extends Validate {
  rules = { 'o.x': 'required|string', u: 'required|array:name,age', 'u.name': 'string' } as const;
  casts = { 'o.*': 'int' } as const;
}
is<{ o: { x: unknown }; u: { name?: string; age?: unknown } }>()(new Reached().check({}), true);
is<{ id: number }>()(
  user
    .setScenes({ added: ['id'] })
    .scene('added')
    .check({}),
  true,
);

is<{ password: string; next?: string | null }>()(
  Validate.make({
    password: ['required', Rule.password().min(12).symbols()],
    next: ['nullable', Rule.password()],
  }).check({}),
  true,
);
