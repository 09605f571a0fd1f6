import { Rule, type RuleRun, Validate } from '@scenegate/core';
import type { Request } from 'express';
import { AddressValidate } from './address-validate.js';
import { oneLine } from './one-line.js';

export const EMAIL_TAKEN = 'This e-mail address is taken.';

/** Keeping one's own e-mail address is no conflict. */
const unused = Rule.unique('users', 'email')
  .ignoreCase()
  .ignore(({ context }: RuleRun<Request>): { id: number } | undefined => context.user);

/** Checks the requests on the server and the sign-up form in the browser, and describes the answers. */
export class UserValidate extends Validate.define({
  rules: {
    id: 'required|integer',
    name: ['required|string|between:2,50', oneLine],
    email: ['required|email|max:254', unused],
    password: ['required', Rule.password().min(10).max(128)],
    password_confirmation: 'required|string|same:password',
    address: ['nullable', AddressValidate],
    terms: 'accepted',
  },
  scenes: {
    create: ['name', 'email', 'password', 'password_confirmation', 'address', 'terms'],
    // `partial: true` would reach into the address too, which is stored whole.
    update: { fields: ['name', 'email', 'address'], partial: ['name', 'email'] },
    // What a new password needs may change, and the old ones must still log in.
    login: {
      fields: ['email', 'password'],
      remove: { email: 'unique', password: 'password' },
      append: { password: 'string|max:128' },
    },
    // The browser has no database, so the page asks the server about `unique`.
    browser: { except: ['id'], remove: { email: 'unique' } },
    // All that a client is ever shown of a user.
    public: { fields: ['id', 'name', 'email', 'address'], append: { address: 'present' } },
  },
  preprocessors: { name: 'trim', email: ['trim', 'strtolower'] },
  attributes: { name: 'Name', email: 'E-mail', password: 'Password' },
  messages: {
    'email.email': 'Enter an address such as ada@example.org.',
    'email.unique': EMAIL_TAKEN,
    password_confirmation: 'Type the same password again.',
    'terms.accepted': 'Please accept the terms.',
  },
  descriptions: { email: 'What you log in with. Its letter case does not count.' },
  examples: {
    id: 2,
    name: 'Ada Lovelace',
    email: 'ada@example.org',
    password: 'analytical engine',
    password_confirmation: 'analytical engine',
  },
}) {}
