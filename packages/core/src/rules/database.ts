import { Batch, type Probe } from '../database/batch.js';
import { connect } from '../database/connection.js';
import type { DatabaseCondition, SqlValue } from '../database/database.js';
import { parseExists, parseUnique, type Query, type QueryCondition } from '../database/query.js';
import { mistake } from '../errors/runtime-exception.js';
import type { Check } from '../language/check.js';
import { type Reading, reference } from '../language/reference.js';
import type { Field, RuleDefinition, RuleFamily } from '../language/rule.js';
import { ruleRun } from '../language/rule-run.js';
import { config } from '../language/settings.js';
import { isIndex, isPlainContainer } from '../values/containers.js';
import { valueAt } from '../values/path.js';
import { isBlank } from '../values/text.js';

function isOperand(value: unknown): value is SqlValue {
  if (value instanceof Date) return !Number.isNaN(value.getTime());
  return typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value);
}

/** Gives nothing when the field that it reads holds something that is no operand. */
function compileCondition(
  { column, operator, value, field: name, isExcept }: QueryCondition,
  field: Field,
): Reading<DatabaseCondition | undefined> {
  const read = name === undefined ? () => value : reference(name, field);
  // On a create route, a client could otherwise send the id of the row that it duplicates.
  const isLeftOut = isExcept && name !== undefined && field.other(name)?.isLeftOut;
  return (run, path) => {
    const found = isLeftOut ? valueAt(run.params, [name]) : read(run, path);
    if (found === undefined || found === null || (name !== undefined && isBlank(found))) {
      // With no id to except, "id IS NOT NULL" leaves out no row.
      return operator === '=' || operator === '<>' ? { column, operator, value: null } : undefined;
    }
    const isUsable = isOperand(found) || (typeof found === 'boolean' && !isExcept);
    return isUsable ? { column, operator, value: found as SqlValue } : undefined;
  };
}

async function send(
  query: Query,
  probes: readonly Probe[],
  run: Check,
): Promise<readonly boolean[]> {
  const { database, table } = await connect(config.current.database, query.table, run.context);
  const refinements = query.callbacks.map(
    (refine) => (builder: never) => refine(builder, ruleRun(run) as never),
  );
  const answers = await database.lookUp({ table, probes, refinements });
  if (answers?.length !== probes.length) mistake('A database must answer each probe of a lookup.');
  return answers;
}

function lookupRule(
  parse: (params: readonly string[]) => Query,
  mustExist: boolean,
): RuleDefinition {
  return {
    signature: 'table,[column],[...conditions]',
    slow: true,
    async: true,
    costly: true,
    compile(params, field, payload) {
      const query = (payload as Query | undefined) ?? parse(params);
      const ownName = field.pattern.findLast((key) => typeof key === 'string' && !isIndex(key));
      const column = query.column ?? (ownName as string | undefined) ?? mistake('Name the column.');
      const readers = query.conditions.map((condition) => compileCondition(condition, field));

      return (value, run, path) => {
        const isMany = Array.isArray(value) || (isPlainContainer(value) && field.has('array'));
        const values = isMany ? Object.values(value) : [value];
        const conditions = readers.map((read) => read(run, path));
        if (!values.every(isOperand) || !conditions.every((one) => one !== undefined)) return false;
        if (values.length === 0) return true;
        if (isMany) run.budget.spend(values.length);
        const probes = values.map(
          (one): Probe => [{ column, operator: '=', value: one }, ...conditions],
        );
        const batch = run.slot(readers, () => new Batch((all) => send(query, all, run)));
        return batch
          .ask(probes)
          .then((answers) => answers.every((found) => Boolean(found) === mustExist));
      };
    },
  };
}

export const databaseRules = {
  exists: lookupRule(parseExists, true),
  not_exists: lookupRule(parseExists, false),
  unique: lookupRule(parseUnique, false),
} satisfies RuleFamily;
