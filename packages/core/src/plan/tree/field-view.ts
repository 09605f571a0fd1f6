import type { Declaration, Field, OtherField, RuleCall } from '../../language/rules/rule.js';
import { hasBuiltIn } from '../../rules/built-in.js';
import { impliedCast, rounded, scalarConverter } from '../../rules/types/scalars.js';
import { WILDCARD } from '../../values/path.js';
import type { PlacedUse } from './checked.js';
import { firstCast, keepsDigits } from './declaration.js';
import type { Outline } from './outline.js';
import { comparable, remaining, shown, shownPath, withoutBlanks } from './output.js';

/** What a rule may ask about the field at an outline. */
export function declarationOf(outline: Outline, calls: readonly RuleCall[]): Declaration {
  const isFloat =
    impliedCast(calls) === 'float' &&
    outline.sceneRules.blueprint.dialect.convertsScalars &&
    !keepsDigits(outline);
  return {
    calls,
    rounded: isFloat ? rounded : undefined,
    cast: firstCast(outline),
    has: (rule) => hasBuiltIn(calls, rule),
    items: () => outline.each && declarationOf(outline.each, outline.each.calls),
    withoutBlanks: (value) => withoutBlanks(outline, value),
    remaining: (value) => remaining(outline, value),
    comparable: (value) => comparable(outline, value),
  };
}

export function otherField(outline: Outline): OtherField {
  const isNamed = outline.contributions.some(({ entries, isHere }) =>
    entries.some((entry) => isHere(entry) && entry.pattern.at(-1) !== WILDCARD),
  );
  const isLeftOut = outline.isDeclared ? !outline.isChecked : !outline.isKept;
  return { ...declarationOf(outline, outline.calls), isNamed, isLeftOut };
}

type UsersView = Pick<Field, 'shown' | 'shownData' | 'shownPath'>;

const AS_SENT: UsersView = {
  shown: (value) => value,
  shownData: (data) => data,
  shownPath: (_run, path) => path,
};

/** What a user's function is shown, where it is `call` among the `calls` of a field. */
export function usersView(
  outline: Outline,
  home: Outline,
  { contribution, entry }: PlacedUse,
  call: RuleCall,
  calls: readonly RuleCall[],
): UsersView {
  const { dialect } = contribution.sceneRules.blueprint;
  if (!dialect.convertsScalars) return AS_SENT;
  // What a schema gives comes out as it is, so only the rules before the first one convert.
  const schemaAt = calls.findIndex(({ rule }) => rule.replaces);
  const before = schemaAt < 0 ? calls : calls.slice(0, schemaAt);

  const convert =
    schemaAt < 0 || calls.indexOf(call) <= schemaAt
      ? scalarConverter({ dialect, calls: before, keepsDigits: keepsDigits(outline) })
      : undefined;
  return {
    shown: (value, run, path) =>
      typeof value === 'object'
        ? shown(outline, run.converted(value, path), run, path)
        : (convert?.(value) ?? (call.rule.replaces ? value : run.converted(value, path))),
    shownData: (data, run, path) => shown(home, run.converted(data, path), run, path),
    shownPath: (run, path) =>
      run.hasDroppedBlank ? shownPath(home, path.length - entry.pattern.length, run, path) : path,
  };
}
