import { Validate } from '@scenegate/core';

export class UserValidate extends Validate.define({
  rules: {
    id: 'required|integer|min:1',
    name: 'required|string|between:2,20',
    email: 'required|email',
    'tags.*': 'string|max:16',
  },
  scenes: { create: { except: ['id'] }, update: ['id', 'name'] },
}) {}
