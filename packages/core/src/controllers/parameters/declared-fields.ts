import type { Gate } from '../../http/gate.js';
import type { RuleCall } from '../../language/rules/rule.js';
import { innermostOfAll } from '../../plan/site.js';
import { transformsAt } from '../../plan/tree/declaration.js';
import type { Outline } from '../../plan/tree/outline.js';

/** One outline, or one for each branch of a union. */
const topsOf = (gate: Gate): Outline[] => innermostOfAll(gate.setup.site.nearest);

/** The top-level fields that a gate checks. */
export function fieldsOf(gate: Gate): string[] {
  return topsOf(gate).flatMap(({ named }) =>
    [...named].filter(([, { isKept }]) => isKept).map(([key]) => key),
  );
}

export interface DeclaredField {
  /** The rules that hold for it in every branch that has it. */
  readonly calls: readonly RuleCall[];
  /** Whether it is a field of a union, whose branch says if it must be there. */
  readonly isInBranch: boolean;
  /** Whether the validator itself decides what type it comes out as. */
  readonly isConverted: boolean;
  /** The formats in which its rules say that a date is written. */
  readonly dateFormats: readonly string[];
}

export function declaredField(gate: Gate, field: string): DeclaredField {
  const tops = topsOf(gate);
  const outlines = tops.flatMap(({ named }) => named.get(field) ?? []).filter((one) => one.isKept);
  const [first = [], ...others] = outlines.map(({ calls }) => calls);
  const kinds = ['casts', 'filters', 'postprocessors'] as const;
  return {
    calls: first.filter(({ name }) =>
      others.every((calls) => calls.some((call) => call.name === name)),
    ),
    isInBranch: tops.length > 1,
    dateFormats: outlines
      .flatMap(({ calls }) => calls)
      .flatMap(({ rule, params }) => (rule.readsDate === 'formats' ? params : [])),
    isConverted: outlines.some((one) => kinds.some((kind) => transformsAt(one, kind).length > 0)),
  };
}
