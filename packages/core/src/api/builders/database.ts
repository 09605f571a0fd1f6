import type { SqlValue } from '../../database/database.js';
import { idOf } from '../../database/probe.js';
import { newQuery, parseOperator, type Query } from '../../database/query.js';
import { mistake } from '../../errors/runtime-exception.js';
import { RuleBuilder, type RuleSpec, SPECS } from '../../language/rules/builder.js';
import type { RuleRun } from '../../language/rules/rule-run.js';
import { inOwnRealm, isDate } from '../../values/date.js';

/** A table's name, or a model class that knows it. */
export type Table = string | { readonly tableName: string | (() => string) };

// biome-ignore lint/suspicious/noExplicitAny: the query is Knex's or Kysely's, and core imports neither.
type Refinement = { refine(query: any, run: RuleRun): unknown }['refine'];
type RowFinder = { find(run: RuleRun): unknown }['find'];
type Operand = SqlValue | null;

function tableName(table: Table): string {
  if (typeof table === 'string') return table;
  const name = typeof table?.tableName === 'function' ? table.tableName() : table?.tableName;
  return typeof name === 'string' ? name : mistake('A model class needs a static tableName.');
}

function operand(value: unknown, place: string): Operand {
  const isScalar = /^(?:string|number|bigint|boolean)$/.test(typeof value);
  if (isScalar || value === null || isDate(value)) return inOwnRealm(value) as Operand;
  return mistake(`${place} needs a string, number, boolean, date or null.`);
}

/**
 * What `Rule.exists()` gives: the value must be in a column of a table.
 *
 * @example
 * const rules = { team_id: ['required', Rule.exists('teams', 'id').where('active', true)] };
 */
export class ExistsBuilder extends RuleBuilder<'exists'> {
  protected readonly query: Query;

  constructor(
    private readonly name: 'exists' | 'unique',
    table: Table,
    column: string | undefined,
  ) {
    super();
    this.query = newQuery(tableName(table), column);
  }

  /** A condition, or a callback that gets your query builder (and returns it, for Kysely). */
  where(refine: Refinement): this;
  where(column: string, value: Operand): this;
  where(column: string, operator: string, value: Operand): this;
  where(column: string | Refinement, ...rest: Operand[]): this {
    if (typeof column === 'function') {
      this.query.callbacks.push(column);
      return this;
    }
    const operator = parseOperator(rest.length > 1 ? String(rest[0]) : '=');
    this.query.conditions.push({
      column,
      operator,
      value: operand(rest.at(-1), `where("${column}")`),
    });
    return this;
  }

  whereNot(column: string, value: Operand): this {
    return this.where(column, '<>', value);
  }

  whereNull(column: string): this {
    return this.where(column, null);
  }

  whereNotNull(column: string): this {
    return this.whereNot(column, null);
  }

  /** Leaves out soft-deleted rows. */
  withoutTrashed(column = 'deleted_at'): this {
    return this.whereNull(column);
  }

  /** Compares the value in lower case, as an index on `lower(column)` does. */
  ignoreCase(): this {
    this.query.ignoreCase = true;
    return this;
  }

  override [SPECS](): readonly RuleSpec[] {
    const { table, column } = this.query;
    return [{ name: this.name, params: column ? [table, column] : [table], payload: this.query }];
  }
}

/**
 * What `Rule.unique()` gives: the value must not be in a column of a table yet.
 *
 * @example
 * const rules = { email: ['required', 'email', Rule.unique('users').ignoreCase()] };
 */
export class UniqueBuilder extends ExistsBuilder {
  /**
   * Leaves out the row that a function of the check gives, by its id or as a record.
   *
   * @example
   * Rule.unique('users').ignore(({ context }: RuleRun<Request>) => context.user);
   */
  ignore(find: RowFinder, idColumn?: string): this;
  /** Leaves out one row, by its id or as a record that has the id column. */
  ignore(row: SqlValue | object | null | undefined, idColumn?: string): this;
  ignore(row: unknown, column = 'id'): this {
    if (typeof row === 'function') {
      this.query.ignored.push({ column, find: row as RowFinder });
    } else if (row !== undefined && row !== null) {
      const value = operand(idOf(row, column), `ignore(): the record's "${column}"`);
      this.query.conditions.push({ column, operator: '<>', value, isExcept: true });
    }
    return this;
  }
}
