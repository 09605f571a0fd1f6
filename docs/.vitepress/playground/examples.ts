import type { State } from './state.js';

const USER = `{
  rules: {
    id: 'required|integer|min:1',
    name: 'required|string|between:2,20',
    email: 'required|email',
    age: 'nullable|integer|min:18',
    'tags.*': 'string|max:16',
  },
  preprocessors: { email: ['trim', 'strtolower'] },
  scenes: {
    create: { except: ['id'] },
    update: { partial: ['name', 'email'] },
  },
}`;

const ORDER = `{
  rules: {
    gift: 'boolean',
    note: 'required_if:gift,true|string',
    'ship.zip': 'required|regex:/^[0-9]{5}$/',
    lines: 'required|list|max:50',
    'lines.*.sku': 'required|string|distinct',
    'lines.*.qty': 'integer|between:1,99',
  },
  defaults: { 'lines.*.qty': 1 },
  attributes: { 'ship.zip': 'The ZIP code' },
  messages: { 'note.required_if': 'A gift needs a note.' },
}`;

const json = (input: object): string => JSON.stringify(input, null, 2);

export const EXAMPLES = {
  'Sign-up': {
    definition: USER,
    scene: 'create',
    input: json({ name: 'Ada', email: ' Ada@Example.org', age: '36', admin: true }),
  },
  'Bad input': {
    definition: USER,
    scene: 'create',
    input: json({ name: 'A', email: 'ada@', age: '17', admin: true }),
  },
  'Partial update': { definition: USER, scene: 'update', input: json({ id: '7', name: 'Grace' }) },
  'Nested order': {
    definition: ORDER,
    scene: '',
    input: json({ ship: { zip: '94103' }, lines: [{ sku: 'tea', qty: '2' }, { sku: 'cup' }] }),
  },
  'Misspelt rule': {
    definition: `{\n  rules: {\n    name: 'requird|string',\n  },\n}`,
    scene: '',
    input: json({ name: 'Ada' }),
  },
} satisfies Record<string, State>;
