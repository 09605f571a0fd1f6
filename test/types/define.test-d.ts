import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import {
  BaseRule,
  type Infer,
  type InferInput,
  Rule,
  type UploadedFile,
  Validate,
} from '@scenegate/core';
import { validate } from '@scenegate/express';
import { FormApi } from '@tanstack/form-core';
import express from 'express';
import { useForm } from 'react-hook-form';
import { is } from './expect.js';

declare function of<T>(): T;
declare module '@scenegate/core' {
  interface CustomRules {
    everywhere: true;
  }
}

class AddressValidate extends Validate.define({
  rules: { city: 'required|string', zip: 'digits:5' },
}) {}

class UserValidate extends Validate.define({
  rules: {
    id: 'required|integer|min:1',
    name: 'required|string|between:2,20',
    email: 'required|email',
    'tags.*': 'string|max:16',
    address: ['nullable', AddressValidate],
  },
  scenes: { create: { except: ['id'] }, update: { partial: true, append: { id: 'required' } } },
  filters: { email: (email) => email.toLowerCase() },
}) {}

express().patch('/users/:id', validate(UserValidate, 'update'), (req) => {
  is<{
    id: number;
    name?: string;
    email?: string;
    tags?: string[];
    address?: { city?: string; zip?: string } | null;
  }>()(req.validated, true);
});
is<{
  name: string;
  email: string;
  tags?: string[];
  address?: { city: string; zip?: string } | null;
}>()(UserValidate.make().scene('create').check({}), true);
// @ts-expect-error: no such scene
validate(UserValidate, 'craete');
export const anyValidator: Validate = new UserValidate();

class Zip extends BaseRule {
  passes() {
    return true;
  }
}
enum Kind {
  Book = 1,
}
declare const dynamic: string;
declare const most: number;

const Wide = Validate.define({
  rules: {
    on: 'required|boolean',
    level: 'required|integer|in:1,2',
    word: 'required|in:1,a',
    quoted: 'required|in:"a,b",c',
    day: 'required|date',
    when: 'required|date',
    big: 'required|integer',
    note: 'nullable|string',
    count: 'nullable|numeric',
    page: 'integer',
    pattern: 'regex:/^a|required|b$/i|max:9',
    listed: ['required', 'regex:/a|b/', 'string|alphaNum', /x/, (_field, value) => value === 1],
    kind: ['required', 'integer', Rule.enum(Kind)],
    avatar: ['required', Rule.file().max(most)],
    handle: 'required|handle|zip_code|everywhere',
    free: dynamic,
    bounded: `string|max:${most}`,
    prices: 'required|object',
    'prices.*': 'numeric',
    box: 'object',
    'box.side': 'required|numeric',
    'rows.*.n': 'integer',
    'ids.*': 'exclude_if:on,1|integer',
    slug: 'required|string',
    words: 'required|string',
    password: 'required|string|confirmed',
  },
  groups: { handle: 'string|min:3' },
  customRules: { zip_code: Zip },
  defaults: { page: 1, 'rows.*.n': 0 },
  casts: { when: 'date', big: 'bigint' },
  filters: { slug: 'strtolower', count: (count) => (count === null ? 'none' : count.toFixed()) },
  postprocessors: { words: async (words) => words.split(' '), note: (note) => note?.length },
  messages: { 'on.required': 'x', required: 'x', zip_code: 'x', 'rows.0.n.integer': 'x' },
  attributes: { on: 'On', password_confirmation: 'Again', 'rows.*.n': 'N' },
});
is<{
  on: boolean;
  level: 1 | 2;
  word: '1' | 'a';
  quoted: string;
  day: string;
  when: Date;
  big: bigint;
  note?: number;
  count?: string;
  page: number;
  pattern?: string;
  listed: string;
  kind: Kind;
  avatar: UploadedFile;
  handle: string;
  free?: unknown;
  bounded?: string;
  prices: { [key: string]: number };
  box?: { side: number };
  rows?: { n: number }[];
  ids?: number[];
  slug: string;
  words: string[];
  password: string;
}>()(new Wide().check({}), true);

type Sent = InferInput<typeof Wide>;
is<{ page?: number | string; when: string; words: string; password_confirmation: string }>()(
  of<Pick<Sent, 'page' | 'when' | 'words' | 'password_confirmation'>>(),
  true,
);
is<InferInput<UserValidate, 'create'> | undefined>()(
  new UserValidate().scene('create')['~standard'].types?.input,
  true,
);

const Older = Validate.define({
  dialect: 'w7',
  rules: { n: 'required|integer', s: 'nullable|string' },
});
is<{ n: number | string; s?: string | null }>()(new Older().check({}), true);

class Chosen extends Validate {
  dialect = 'strict' as const;
  rules = { n: 'required|integer' } as const;
}
is<{ n: number }>()(of<Infer<Chosen>>(), true);

class Extended extends Validate.define({
  rules: { a: 'required|string' },
  scenes: { one: ['a'] },
}) {
  sceneOther() {}
}
is<Record<string, unknown>>()(new Extended().scene('other').check({}), true);
is<{ a: string }>()(new Extended().scene('one').check({}), true);

// A function whose parameters come from its context still gives its rule a name.
const Even = Validate.define({
  rules: { n: 'required|integer|even' },
  customRules: { even: (_field, value) => value === 2 },
});
is<{ n: number }>()(new Even().check({}), true);

class Login extends Validate {
  rules = { email: 'required|email' } as const;
}
const SignIn = Validate.define({ rules: { email: 'required|email' } });
export function useBoth() {
  useForm({ resolver: standardSchemaResolver(new Login()) }).register('email');
  useForm({ resolver: standardSchemaResolver(new SignIn()) }).handleSubmit((data) =>
    is<string>()(data.email, true),
  );
}
new FormApi({
  defaultValues: { email: '' },
  validators: { onChange: new Login(), onBlur: new SignIn() },
});
