import type { JsonSchema } from '../../language/json-schema.js';
import type { RuleDefinition, RuleFamily } from '../../language/rules/rule.js';
import { type RuleRun, ruleRunFor } from '../../language/rules/rule-run.js';
import { isThenable } from '../../values/callables.js';
import { codePointLength, isBlank } from '../../values/text.js';

/** Gives `true` for a password that is safe to use. */
export type PasswordCheck = (password: string, run: RuleRun) => boolean | PromiseLike<boolean>;

/** Other rules skip a blank string, which would then reach the handler as a password. */
const text: RuleDefinition = {
  implicit: true,
  type: 'string',
  variant: () => 'text',
  compile(_params, field) {
    const isNullable = field.has('nullable');
    const blankIsNull = isNullable && !field.has('string');
    return (value) => {
      if (typeof value === 'string') return blankIsNull || !isBlank(value);
      return value === undefined || (value === null && isNullable);
    };
  },
  schema: () => ({ format: 'password' }),
};

function length(bound: 'min' | 'max'): RuleDefinition {
  return {
    signature: bound,
    variant: () => bound,
    compile([param]) {
      const [min, max] = bound === 'min' ? [Number(param), Infinity] : [0, Number(param)];
      return (value) => {
        const count = typeof value === 'string' ? codePointLength(value) : Number.NaN;
        return count >= min && count <= max;
      };
    },
    schema: ([param]) => ({ [`${bound}Length`]: Number(param) }),
  };
}

/** The sets are sources, as building a Unicode pattern would slow down every import. */
function containing(
  variant: string,
  description: string,
  ...sets: readonly string[]
): RuleDefinition {
  return {
    variant: () => variant,
    compile() {
      const patterns = sets.map((set) => new RegExp(set, 'u'));
      return (value) => typeof value === 'string' && patterns.every((one) => one.test(value));
    },
    schema: (): JsonSchema => ({ allOf: sets.map((pattern) => ({ type: 'string', pattern })) }),
    // Tools that make up an example cannot read a Unicode property, so OpenAPI gets words.
    plainSchema: () => undefined,
    description,
  };
}

const uncompromised: RuleDefinition = {
  slow: true,
  costly: true,
  description: 'not known from a data leak',
  variant: () => 'uncompromised',
  compile(_params, field, check) {
    const view = ruleRunFor(field);
    return (value, run, path) => {
      const result = typeof value === 'string' && (check as PasswordCheck)(value, view(run, path));
      return isThenable(result) ? result.then((settled) => settled === true) : result === true;
    };
  },
};

/** By the form of the `password` message. They have no names in rule strings. */
export const passwordRules = {
  text,
  min: length('min'),
  max: length('max'),
  letters: containing('letters', 'a letter', '\\p{L}'),
  mixed: containing('mixed', 'an upper-case and a lower-case letter', '\\p{Lu}', '\\p{Ll}'),
  numbers: containing('numbers', 'a digit', '\\p{N}'),
  symbols: containing('symbols', 'a symbol', '[\\p{P}\\p{S}\\p{Z}]'),
  uncompromised,
} satisfies RuleFamily;
