import type { SqlValue } from '../database.js';
import type { Condition, Probe } from '../probe.js';
import type { Compare, Comparison } from './dialect.js';
import { anyOf, type Sql, sql } from './fragment.js';

/** A condition on a column of the source. Neighbouring probes share one where they are equal. */
export interface Term {
  readonly column: string;
  readonly condition: Condition;
  /** The ways in which a row can have the value; none if no row can. */
  comparisons: readonly Comparison[];
  uses: number;
}

/** An insert cuts off the spaces that go past a column's length. */
function cutToFit(value: SqlValue, storedAs = ''): SqlValue {
  const length = /^(?:character varying|varchar)\((\d+)\)/.exec(storedAs)?.[1];
  if (length === undefined || typeof value !== 'string') return value;
  const characters = [...value];
  const isPadded = characters.slice(Number(length)).every((one) => one === ' ');
  return isPadded ? characters.slice(0, Number(length)).join('') : value;
}

function termOf(
  condition: Condition,
  column: string,
  declared: string | undefined,
  hasDates: boolean,
): Term {
  const { value, alias, ignoreCase = false, isStored = false } = condition;
  const operator = condition.operator === '<>' ? '=' : condition.operator;
  const storedAs = isStored ? declared : undefined;
  // The server would read the text in its own zone, and so find the row of another instant.
  const comparisons = (condition.isCast && hasDates ? [alias] : [value, alias])
    .filter((one) => one !== null && one !== undefined)
    .map((one) => ({
      column,
      operator,
      value: cutToFit(one, storedAs),
      ignoreCase,
      isStored,
      storedAs,
    }));
  return { column, condition, comparisons, uses: 0 };
}

const isSame = (a: Condition, b: Condition): boolean =>
  a === b || (a.value === b.value && a.operator === b.operator && a.alias === b.alias);

export function termsOf(
  probes: readonly Probe[],
  columns: readonly string[],
  declaredTypes: readonly (string | undefined)[],
  hasDates: boolean,
): Term[][] {
  let previous: Term[] = [];
  return probes.map((probe) => {
    previous = probe.map((condition, at) => {
      const last = previous[at];
      const term =
        last && isSame(last.condition, condition)
          ? last
          : termOf(condition, columns[at] as string, declaredTypes[at], hasDates);
      term.uses++;
      return term;
    });
    return previous;
  });
}

/** Whether a row has the term's value, whichever way round the condition is. */
export function hasValue({ comparisons }: Term, compare: Compare): Sql {
  return anyOf(comparisons.map(compare).filter((one) => one !== undefined));
}

export function meets(term: Term, compare: Compare): Sql {
  const { column, condition } = term;
  if (condition.operator !== '<>') {
    const has = hasValue(term, compare);
    return condition.value === null ? sql`(${column} is null or ${has})` : has;
  }
  const differs = sql`(${hasValue(term, compare)}) is not true`;
  return condition.orNull ? differs : sql`(${column} is not null and ${differs})`;
}
