import { type Infer, Validate } from '@scenegate/core';
import { is } from './expect.js';

declare function of<T>(): T;

class Invite extends Validate.define({
  rules: { email: 'required|string', seat: 'string' },
  defaults: { seat: 'floor' },
  preprocessors: { email: ['trim', 'strtolower'] },
  postprocessors: { email: ['trim', 'ucfirst'] },
}) {}

is<{ email: string; seat: string }>()(of<Infer<Invite>>(), true);
