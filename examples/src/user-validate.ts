import { Validate } from '@scenegate/core';

export class UserValidate extends Validate {
  rules = {
    id: 'required|integer|min:1',
    name: 'required|string|between:2,20',
    email: 'required|email',
    'tags.*': 'string|max:16',
  } as const;
  scenes = { create: ['name', 'email', 'tags'], update: ['id', 'name'] } as const;
  casts = { id: 'int' } as const;
}
