import { UploadedFile } from '../../files/uploaded-file.js';
import type { FieldRules, RuleItem } from '../../language/fields.js';
import { readRules } from '../../language/rules/written-rules.js';
import { impliedCast } from '../../processing/casts.js';
import { findBuiltIn } from '../../rules/built-in.js';
import type { SignatureParameter } from './signature.js';

interface Inferred {
  readonly rule: string;
  /** Rules that already say this much, or more. */
  readonly stated: RegExp;
  readonly cast?: string;
}

const BY_TYPE = new Map<unknown, Inferred>([
  [String, { rule: 'string', stated: /^(?:string|integer|numeric|decimal)$/, cast: 'string' }],
  [Number, { rule: 'numeric', stated: /^(?:integer|numeric|decimal)$/, cast: 'float' }],
  [BigInt, { rule: 'integer', stated: /^(?:integer|numeric)$/, cast: 'bigint' }],
  [Boolean, { rule: 'boolean', stated: /^(?:boolean|accepted|declined)$/, cast: 'boolean' }],
  [Date, { rule: 'date', stated: /^date(?:_format)?$/, cast: 'date' }],
  [Array, { rule: 'list', stated: /^list$/ }],
  [UploadedFile, { rule: 'file', stated: /^file$/ }],
]);

const BY_LITERAL: Readonly<Record<string, unknown>> = {
  string: String,
  number: Number,
  boolean: Boolean,
  bigint: BigInt,
};
const PRESENCE =
  /^(?:required(?!_array_keys)|present|sometimes|nullable|exclude|missing|prohibited)/;

/** The declared type if it says anything, else that of a literal default. */
export function knownType(declared: unknown, { fallback }: SignatureParameter): unknown {
  return BY_TYPE.has(declared) ? declared : BY_LITERAL[fallback?.type ?? ''];
}

export function ruleNames(rules: FieldRules | undefined): string[] {
  return readRules(rules ?? '').flatMap(({ name }) =>
    name === undefined ? [] : (findBuiltIn(name)?.name ?? []),
  );
}

/** What the signature adds to the rules that are given, and the cast that makes its type true. */
export function infer(
  type: unknown,
  { fallback }: SignatureParameter,
  given: readonly string[],
): { rules: RuleItem[]; cast: string | undefined } {
  const inferred = BY_TYPE.get(type);
  const rules: string[] = [];
  if (fallback?.type === 'null' && !given.includes('nullable')) rules.push('nullable');
  // Without metadata there is no telling `name: string` from `name?: string`, so the rules decide.
  if (inferred && !fallback && !given.some((name) => PRESENCE.test(name))) rules.push('required');
  if (inferred && !given.some((name) => inferred.stated.test(name))) rules.push(inferred.rule);

  const byRule = impliedCast((name) => given.includes(name));
  const cast = type === Number && byRule === 'int' ? byRule : inferred ? inferred.cast : byRule;
  return { rules, cast };
}

/** Whether a parameter's default meets the rules that would refuse its absence. */
export function standsIn({ fallback }: SignatureParameter, given: readonly string[]): boolean {
  return (
    fallback?.isEmpty === false &&
    given.some((name) => /^(?:required(?!_array_keys)|present)/.test(name)) &&
    !given.some((name) => /^(?:accepted|declined|sometimes)/.test(name))
  );
}
