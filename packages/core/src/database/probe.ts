import { inOwnRealm, isDate } from '../values/date.js';
import { isBlank } from '../values/text.js';
import type { DatabaseCondition, SqlValue } from './database.js';

/** A condition, with what only the SQL databases make use of. */
export interface Condition extends DatabaseCondition {
  /** The value is about to be inserted, so it counts as the column would round or cut it. */
  readonly isStored?: boolean;
  /** What the program may store instead: a date as a cast gives it, or a blank as it came. */
  readonly alias?: string | Date;
  /** A cast makes it certain that the alias is what gets stored. */
  readonly isCast?: boolean;
}

export type Probe = readonly Condition[];

/** A longer bound or pattern would be sent again with every statement. */
const MAX_BOUND_LENGTH = 4096;

export function isOperand(value: unknown): value is SqlValue {
  if (isDate(value)) return !Number.isNaN(value.getTime());
  return typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value);
}

export function idOf(row: unknown, column: string): unknown {
  const isRecord = typeof row === 'object' && row !== null && !isDate(row);
  return isRecord ? Reflect.get(row, column) : row;
}

/** Leaves out the row with this id. What is no id leaves out none. */
export function exceptRow(column: string, id: unknown): Condition {
  return {
    column,
    operator: '<>',
    value: isOperand(id) && !isBlank(id) ? inOwnRealm(id) : null,
    orNull: true,
  };
}

/** Gives nothing for a value that cannot be compared so. */
export function comparing(target: Omit<Condition, 'value'>, value: unknown): Condition | undefined {
  const isEquality = target.operator === '=' || target.operator === '<>';
  if (value === undefined || value === null) {
    return isEquality ? { ...target, value: null } : undefined;
  }
  if (!isEquality && typeof value === 'string' && value.length > MAX_BOUND_LENGTH) return undefined;
  return isOperand(value) || typeof value === 'boolean'
    ? { ...target, value: inOwnRealm(value) }
    : undefined;
}
