// Fields that are one of several things: alternatives, tuples, enums, choices and tags.
import { type AnyContainer, type Infer, type InferInput, Rule, Validate } from '@scenegate/core';
import { z } from 'zod';
import { is } from './expect.js';

declare function of<T>(): T;
declare const names: string[];
declare const numbers: number[];

const User = Validate.define({ rules: { id: 'required|integer' } });
const Team = Validate.define({ rules: { slug: 'required|string' } });

const Either = Validate.define({
  groups: { flag: 'boolean' },
  rules: {
    owner: ['required', Rule.anyOf([User, Team, 'integer'])],
    limit: ['nullable', Rule.anyOf([['integer', 'min:1'], 'in:all', 'flag'])],
    'ids.*': Rule.anyOf(['uuid', z.number()]),
    bounded: ['integer', Rule.anyOf(['max:1', 'min:9'])],
    free: Rule.anyOf(names),
  },
});
is<{
  owner: { id: number } | { slug: string } | number;
  limit?: number | 'all' | boolean | null;
  ids?: (string | number)[];
  bounded?: number;
  free?: unknown;
}>()(of<Infer<typeof Either>>(), true);
is<{ id: number | string } | { slug: string } | number | string>()(
  of<InferInput<typeof Either>>().owner,
  true,
);

const Tuples = Validate.define({
  rules: {
    at: 'required|list|size:2',
    'at.0': 'required|numeric',
    'at.1': 'string',
    pair: 'list|size:2',
    'pair.*': 'integer',
    'pair.0': 'required|in:1,2',
    'rows.*': 'list|size:2',
    'rows.*.0': ['required', User],
    'rows.*.1.on': 'required|boolean',
    gapped: 'list|size:2',
    'gapped.0': 'integer',
    'gapped.1': 'integer',
    short: 'list|size:2',
    'short.0': 'string',
    same: 'list|size:2',
    'same.*': 'string',
  },
});
is<{
  at: [number, string];
  pair?: [1 | 2, number];
  rows?: [{ id: number }, { on: boolean }][];
  gapped?: [number | undefined, number];
  short?: AnyContainer;
  same?: string[];
}>()(of<Infer<typeof Tuples>>(), true);

enum Role {
  Owner = 'owner',
  Admin = 'admin',
  Guest = 'guest',
}
declare const someRoles: Role[];
declare const ownerOrAdmin: Role.Owner | Role.Admin;

const Chosen = Validate.define({
  rules: {
    only: ['required', Rule.enum(Role).only([Role.Admin, Role.Guest])],
    one: ['required', Rule.enum(Role).only(Role.Admin)],
    except: ['required', Rule.enum(Role).except(Role.Owner)],
    both: ['required', Rule.enum(Role).except([Role.Owner, Role.Guest])],
    unseen: ['required', Rule.enum(Role).except(someRoles).except(ownerOrAdmin)],
    name: ['required', 'string', Rule.in(names)],
    number: ['required', 'integer', Rule.in(numbers)],
    joined: `required|in:${names.join(',')}|max:9`,
    keyed: `required|array:${names.join(',')}`,
  },
});
is<{
  only: Role.Admin | Role.Guest;
  one: Role.Admin;
  except: Role.Admin | Role.Guest;
  both: Role.Admin;
  unseen: Role.Owner | Role.Admin | Role.Guest;
  name: string;
  number: number;
  joined: string;
  keyed: AnyContainer;
}>()(of<Infer<typeof Chosen>>(), true);

export let reassigned = Rule.enum(Role);
reassigned = reassigned.only(Role.Admin).when(true, (rule) => rule.except(Role.Admin));

const Tagged = Validate.union('v', { 1: User, '2': Team, '03': User, true: User, false: Team });
is<1 | 2 | '03' | boolean>()(new Tagged().check({}).v, true);
is<1 | '1' | 2 | '2' | '03' | boolean | 'true' | 'false'>()(
  of<InferInput<typeof Tagged>>().v,
  true,
);

const Partly = Validate.define({
  rules: {
    a: ['required', z.object({ x: z.string(), y: z.number(), z: z.number() })],
    'a.x': 'required|max:3',
    'a.z': 'exclude',
    b: ['required', z.array(z.object({ x: z.string(), y: z.number() }))],
    'b.*.x': 'required|in:p,q',
  },
});
is<{ a: { x: string; y: number }; b: { x: 'p' | 'q'; y: number }[] }>()(
  of<Infer<typeof Partly>>(),
  true,
);
