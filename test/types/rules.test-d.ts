import { Validate } from '@scenegate/core';
import type { RuleDefinition } from '../../packages/core/dist/types/language/rules/rule.js';
import { is } from './expect.js';

// The later rules give text, unless the user has a rule or a group of that name.

const rules = { a: 'required|iban', b: 'required|credit_card', c: 'required|phone' } as const;
const builtIn = new (Validate.define({ rules }))().check({});
is<string>()(builtIn.a, true);
is<string>()(builtIn.b, true);
is<string>()(builtIn.c, true);

class Own extends Validate.define({
  rules: {
    a: 'required|iban',
    b: 'required|phone:US',
    c: 'required|credit_card',
    d: 'required|hostname',
  },
  groups: { iban: 'integer' },
  customRules: { phone: (_field, value) => value === 7 },
}) {
  ruleCreditCard(_field: string, value: unknown) {
    return value === 7;
  }
}
const own = new Own().check({});
const unknown = new (Validate.define({ rules: { a: 'required' } }))().check({}).a;
is<number>()(own.a, true);
is<typeof unknown>()(own.b, true);
is<typeof unknown>()(own.c, true);
is<typeof unknown>()(own.d, true);

declare module '@scenegate/core' {
  interface CustomRules {
    hostname: true;
  }
}

// A record with a wrong combination of traits does not compile.

const compile = () => () => true;
const shortcut = () => true;

// biome-ignore format: a table
export const records: RuleDefinition[] = [
  { compile, slow: true, replaces: true, costly: true },
  { compile, implicit: true, ensures: 'value', seesBlank: true },
  { compile, shortcut, screensText: true, type: 'string', keepsText: true },
  { compile, numeric: true, impliedCast: 'int' },
  // @ts-expect-error: generated code would call it more than once.
  { compile, replaces: true },
  // @ts-expect-error: only a slow rule waits.
  { compile, async: true },
  // @ts-expect-error: a slow rule's test is given numbers, whatever the dialect.
  { compile, slow: true, readsText: true },
  // @ts-expect-error: it does not run on an absent value.
  { compile, ensures: 'value' },
  // @ts-expect-error: nor on a blank one.
  { compile, seesBlank: true },
  // @ts-expect-error: there is no shortcut to screen the text.
  { compile, screensText: true },
  // @ts-expect-error: text that is kept is no number.
  { compile, type: 'string', keepsText: true, numeric: true },
  // @ts-expect-error: the value would be converted, and sized by its length.
  { compile, impliedCast: 'int' },
  // @ts-expect-error: what is split is a list.
  { compile, splitsAtCommas: () => true },
  // @ts-expect-error: a list is no text.
  { compile, takesContainer: true, readsText: true },
  // @ts-expect-error: there is no test to exclude anything.
  { excludes: true },
];
