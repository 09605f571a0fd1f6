import { UploadedFile } from '../../files/uploaded-file.js';
import type { FieldRules, RuleItem } from '../../language/fields.js';
import type { RuleCall, RuleDefinition } from '../../language/rules/rule.js';
import { hasTrait } from '../../language/rules/traits.js';
import { readRules } from '../../language/rules/written-rules.js';
import { findBuiltIn } from '../../rules/built-in.js';
import { impliedCast } from '../../rules/types/scalars.js';
import type { SignatureParameter } from './signature.js';

interface Inferred {
  readonly rule: string;
  /** Whether a rule already says this much, or more. */
  readonly isStated: (rule: RuleDefinition) => unknown;
  readonly cast?: string;
}

const BY_TYPE = new Map<unknown, Inferred>([
  [
    String,
    { rule: 'string', isStated: ({ keepsText, numeric }) => keepsText || numeric, cast: 'string' },
  ],
  [Number, { rule: 'numeric', isStated: ({ numeric }) => numeric, cast: 'float' }],
  [
    BigInt,
    {
      rule: 'integer',
      isStated: ({ numeric, impliedCast }) => numeric && impliedCast,
      cast: 'bigint',
    },
  ],
  [
    Boolean,
    {
      rule: 'boolean',
      isStated: ({ type, checkbox, isUnconditional }) =>
        type === 'boolean' || (checkbox && isUnconditional),
      cast: 'boolean',
    },
  ],
  [
    Date,
    {
      rule: 'date',
      isStated: ({ readsDate, isRelative }) => readsDate && !isRelative,
      cast: 'date',
    },
  ],
  [Array, { rule: 'list', isStated: ({ type }) => type === 'array' }],
  [UploadedFile, { rule: 'file', isStated: (rule) => rule === findBuiltIn('file')?.rule }],
]);

const BY_LITERAL: Readonly<Record<string, unknown>> = {
  string: String,
  number: Number,
  boolean: Boolean,
  bigint: BigInt,
};
type Given = readonly Pick<RuleCall, 'rule'>[];

/** `required`, `present` and their conditional forms. */
const demandsField = ({ implicit, counts, needsKey, ensures }: RuleDefinition): boolean =>
  Boolean(needsKey || (implicit && counts && ensures !== 'not-empty'));

const speaksOfPresence = (rule: RuleDefinition): boolean =>
  demandsField(rule) ||
  Boolean(rule.allowsAbsence || rule.allowsNull || rule.excludes || rule.forbids);

/** The declared type if it says anything, else that of a literal default. */
export function knownType(declared: unknown, { fallback }: SignatureParameter): unknown {
  return BY_TYPE.has(declared) ? declared : BY_LITERAL[fallback?.type ?? ''];
}

export function builtInsIn(rules: FieldRules | undefined): Given {
  return readRules(rules ?? '').flatMap(({ name }) =>
    name === undefined ? [] : (findBuiltIn(name) ?? []),
  );
}

/** What the signature adds to the rules that are given, and the cast that makes its type true. */
export function infer(
  type: unknown,
  { fallback }: SignatureParameter,
  given: Given,
): { rules: RuleItem[]; cast: string | undefined } {
  const inferred = BY_TYPE.get(type);
  const rules: string[] = [];
  if (fallback?.type === 'null' && !hasTrait(given, 'allowsNull')) rules.push('nullable');
  // Without metadata there is no telling `name: string` from `name?: string`, so the rules decide.
  if (inferred && !fallback && !given.some(({ rule }) => speaksOfPresence(rule)))
    rules.push('required');
  if (inferred && !given.some(({ rule }) => inferred.isStated(rule))) rules.push(inferred.rule);

  const byRule = impliedCast(given);
  const cast = type === Number && byRule === 'int' ? byRule : inferred ? inferred.cast : byRule;
  return { rules, cast };
}

/** Whether a parameter's default meets the rules that would refuse its absence. */
export function standsIn({ fallback }: SignatureParameter, given: Given): boolean {
  return (
    fallback?.isEmpty === false &&
    given.some(({ rule }) => demandsField(rule)) &&
    !given.some(({ rule }) => rule.checkbox || rule.allowsAbsence)
  );
}
