import { ask } from '../../database/ask.js';
import { Batch } from '../../database/batch.js';
import { connect, LookupQueue } from '../../database/connection.js';
import type { DatabaseLookup, SqlValue } from '../../database/database.js';
import {
  type Condition,
  comparing,
  exceptRow,
  idOf,
  isOperand,
  type Probe,
} from '../../database/probe.js';
import { parseExists, parseUnique, type Query, type QueryCondition } from '../../database/query.js';
import { sameDate } from '../../database/same-date.js';
import { readDate } from '../../dates/read.js';
import { mistake } from '../../errors/runtime-exception.js';
import { type Check, homeOf } from '../../language/check.js';
import { blame, derived, type Reading } from '../../language/rules/reference.js';
import type {
  Declaration,
  Field,
  Rejection,
  RuleDefinition,
  RuleFamily,
} from '../../language/rules/rule.js';
import { type RuleRun, ruleRunFor } from '../../language/rules/rule-run.js';
import { config } from '../../language/settings.js';
import { isIndex, isPlainContainer } from '../../values/containers.js';
import { inOwnRealm } from '../../values/date.js';
import { valueAt } from '../../values/path.js';
import { isBlank } from '../../values/text.js';
import { dateFormatsOf } from '../dates/dates.js';

type Kind = 'exists' | 'not_exists' | 'unique';

/** Adds what `unique` knows of a value that is on its way into the table. */
function asInserted(condition: Condition, field: Declaration | undefined): Condition {
  const { calls = [], cast } = field ?? {};
  const formats = dateFormatsOf(calls);
  // The cast reads a time with no zone in the configured one, and that instant is what gets stored.
  const zone = config.current.timezone;
  const instant = cast === 'date' ? readDate(condition.value, { formats, zone }) : undefined;
  if (instant !== undefined)
    return { ...condition, isStored: true, isCast: true, alias: new Date(instant) };
  const isDate = calls.some(({ name }) => name === 'date' || name === 'date_format');
  const date = isDate ? sameDate(condition.value, formats) : undefined;
  return { ...condition, isStored: true, ...(date && { alias: date }) };
}

const isCondition = (one: Condition | Rejection | undefined): one is Condition =>
  one !== undefined && 'column' in one;

/** Gives a failure when the field that it reads holds something that is no operand. */
function compileCondition(
  { value, field: name, isExcept, ...target }: QueryCondition,
  field: Field,
  kind: Kind,
): Reading<Condition | Rejection | undefined> {
  const { column } = target;
  if (name === undefined) {
    const fixed = isExcept ? exceptRow(column, value) : comparing(target, value);
    return () => fixed;
  }
  const declared = field.other(name);
  // On a create route, a client could otherwise send the id of the row that it duplicates.
  if (isExcept && declared?.isLeftOut) {
    const idIn = (run: Check): unknown =>
      field.validator ? undefined : valueAt(run.params, [name]);
    return (run) => run.slot(idIn, () => exceptRow(column, idIn(run)));
  }
  return derived(name, field, (other) => {
    if (isExcept) return exceptRow(column, other);
    const blank = isBlank(other) ? (other as string) : undefined;
    const condition = comparing(target, blank === undefined ? other : null);
    if (!condition) return blame(name, other);
    if (kind !== 'unique' || condition.operator !== '=') return condition;
    return blank === undefined ? asInserted(condition, declared) : { ...condition, alias: blank };
  });
}

async function send(
  query: Query,
  probes: readonly Probe[],
  run: Check,
  { isNested, view }: { isNested: boolean; view: RuleRun },
): Promise<readonly boolean[]> {
  const setting = config.current.database;
  const connections = await run.slot(connect, () =>
    typeof setting === 'function' ? setting(run.context) : setting,
  );
  const { database, table } = connect(connections, query.table);
  const excepted: Condition[] = [];
  for (const ignored of query.ignored) {
    const find = (): unknown => ignored.find(view as never);
    const row = await (isNested ? find() : run.slot(ignored, find));
    excepted.push(exceptRow(ignored.column, idOf(row, ignored.column)));
  }
  const lookup: DatabaseLookup = {
    table,
    probes: probes.map((probe) => [...probe, ...excepted]),
    refinements: query.callbacks.map(
      (refine) => (builder: never) => refine(builder, view as never),
    ),
  };
  return run.slot(LookupQueue, () => new LookupQueue()).add(database, () => ask(database, lookup));
}

function lookupRule(kind: Kind): RuleDefinition {
  const parse = kind === 'unique' ? parseUnique : parseExists;
  return {
    signature: 'table,[column],[...conditions]',
    slow: true,
    async: true,
    costly: true,
    hidesParameters: true,
    // No lookup was made for such a value.
    cause: (value, _, field) =>
      field.has('array') || field.has('boolean') || [value].flat().every(isOperand)
        ? undefined
        : 'invalid',
    compile(params, field, payload) {
      const query = (payload as Query | undefined) ?? parse(params);
      const ownName = field.pattern.findLast((key) => typeof key === 'string' && !isIndex(key));
      const column = query.column ?? (ownName as string | undefined) ?? mistake('Name the column.');
      const readers = query.conditions.map((condition) => compileCondition(condition, field, kind));
      // A callback that takes the run is shown its own validator's data, so nested rows cannot share it.
      const seesData = [
        ...query.callbacks.map(({ length }) => length > 1),
        ...query.ignored.map(({ find }) => find.length > 0),
      ].includes(true);
      const viewAt = ruleRunFor(field);
      const takesFlags = field.has('boolean');
      const isValue = (value: unknown): value is SqlValue =>
        isOperand(value) || (takesFlags && typeof value === 'boolean');
      const folding = query.ignoreCase && { ignoreCase: true };
      const own = (value: SqlValue): Condition => {
        const condition: Condition = {
          column,
          operator: '=',
          value: inOwnRealm(value),
          ...folding,
        };
        return kind === 'unique' ? asInserted(condition, field) : condition;
      };

      return (value, run, path) => {
        const isMany = Array.isArray(value) || (isPlainContainer(value) && field.has('array'));
        const values = isMany ? Object.values(value) : [value];
        const conditions = readers.map((read) => read(run, path));
        if (!values.every(isValue)) return false;
        if (!conditions.every(isCondition))
          return (conditions.find((one) => !isCondition(one)) as Rejection | undefined) ?? false;
        if (values.length === 0) return true;
        if (isMany) run.budget.spend(values.length);
        const home = homeOf(field, path);
        const batches = run.slot(readers, () => new Map<unknown, Batch>());
        const group = seesData ? valueAt(run.data, home) : undefined;
        const caller = { isNested: home.length > 0, view: viewAt(run, path) };
        const batch = batches.get(group) ?? new Batch((all) => send(query, all, run, caller));
        batches.set(group, batch);
        return batch
          .ask(values.map((one) => [own(one), ...conditions]))
          .then((answers) => answers.every((found) => Boolean(found) === (kind === 'exists')));
      };
    },
  };
}

export const databaseRules = {
  exists: lookupRule('exists'),
  not_exists: lookupRule('not_exists'),
  unique: lookupRule('unique'),
} satisfies RuleFamily;
