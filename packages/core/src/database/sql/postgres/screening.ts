// Asks PostgreSQL which values their types can read, without harm to the user's transaction.
import type { Ask, Session } from '../dialect.js';
import { bind, join, type Sql, sql } from '../fragment.js';
import { hasCode, inChunks, refusedAmong } from '../refusals.js';
import { type Catalog, TRANSACTION } from './catalog.js';
import { cast, type Input } from './input.js';

/**
 * Bad data; a domain's check; too large or too deep a value; bad syntax, as for `tsvector`; the name
 * of nothing, as for `regconfig`.
 */
const REFUSALS = '^((22|23|54)[0-9P]{3}|42(60[12]|704|725|883|P01)|3F000|0A000)$';
const isRefusal = (error: unknown): boolean => hasCode(error, new RegExp(REFUSALS));

const selectEach = (inputs: readonly Input[], test: (input: Input) => Sql): Sql =>
  sql`select ${join(
    inputs.map((input, at) => sql`${test(input)} as v${String(at)}`),
    ', ',
  )}`;

const tryCasts = (ask: Ask, inputs: readonly Input[]): Promise<unknown> =>
  ask(selectEach(inputs, (input) => sql`${cast(input)} is null`));

/** In hex, a text reaches the server even if the database's encoding lacks its characters. */
const hexOf = (text: string): string =>
  Array.from(new TextEncoder().encode(text), (byte) => byte.toString(16).padStart(2, '0')).join('');

/**
 * Reads `[hex, type]` pairs from a setting, and leaves a 1 or a 0 in it for each. It is not written
 * in dollar quotes, which Sequelize would rewrite.
 */
function blockFor(setting: string): string {
  const body = `declare pair json; verdicts text := ''; begin
    for pair in select json_array_elements(current_setting('${setting}')::json) loop
      begin
        execute format('select %L::text::%s',
          convert_from(decode(pair ->> 0, 'hex'), 'UTF8'), pair ->> 1);
        verdicts := verdicts || '1';
      exception when others then
        if sqlstate !~ '${REFUSALS}' then raise; end if;
        verdicts := verdicts || '0';
      end;
    end loop;
    perform set_config('${setting}', verdicts, true);
  end`;
  return `do '${body.replaceAll("'", "''")}'`;
}

/** Checks may share a transaction without our knowing, so each uses a setting that no other has. */
const settingsInUse = new Set<string>();

/**
 * Catches the errors inside the server, so that no statement fails: postgres.js rolls a transaction
 * back after any failure, even one under a savepoint. A block takes no parameters and gives no rows,
 * so both go through a setting that ends with the transaction.
 */
async function refusedByBlock(ask: Ask, inputs: readonly Input[]): Promise<Input[]> {
  let number = 0;
  while (settingsInUse.has(`scenegate.values_${number}`)) number++;
  const setting = `scenegate.values_${number}`;
  settingsInUse.add(setting);
  try {
    const pairs = JSON.stringify(inputs.map(({ text, type }) => [hexOf(text), type]));
    await ask(sql`select set_config('${setting}', ${bind(pairs)}::text, true) is null as v`);
    await ask(blockFor(setting));
    const [verdicts] = (await ask(`select current_setting('${setting}') as v`)) ?? [];
    return inputs.filter((_, at) => String(verdicts)[at] === '0');
  } finally {
    settingsInUse.delete(setting);
  }
}

/** For a user who may not run a block. An error aborts a transaction only as far as a savepoint. */
async function refusedUnderSavepoint(ask: Ask, inputs: readonly Input[]): Promise<Input[]> {
  await ask('savepoint scenegate');
  const attempt = (some: readonly Input[]): Promise<unknown> =>
    tryCasts(ask, some).catch(async (error: unknown) => {
      await ask('rollback to savepoint scenegate');
      throw error;
    });
  const refused = await refusedAmong(inputs, attempt, isRefusal);
  await ask('release savepoint scenegate');
  return refused;
}

/** Outside a transaction, a statement that fails does no harm. */
async function refusedDirectly(ask: Ask, catalog: Catalog, inputs: Input[]): Promise<Input[]> {
  if (catalog.testsInput && catalog.isUnicode) {
    const test = ({ text, type }: Input): Sql =>
      sql`pg_input_is_valid(${bind(text)}::text, ${bind(type)}::text)::int`;
    try {
      const row = await ask(selectEach(inputs, test));
      return inputs.filter((_, at) => Number(row?.[at]) === 0);
    } catch (error) {
      // The test still raises an error for some types, such as those of many extensions.
      if (!isRefusal(error)) throw error;
    }
  }
  return refusedAmong(inputs, (some) => tryCasts(ask, some), isRefusal);
}

async function refusedOf(session: Session, catalog: Catalog, inputs: Input[]): Promise<Input[]> {
  const [transaction] = (await session.ask(`select ${TRANSACTION} as id`)) ?? [];
  if (transaction !== catalog.transaction) return refusedDirectly(session.ask, catalog, inputs);
  const refusedIn = catalog.runsBlocks ? refusedByBlock : refusedUnderSavepoint;
  return session.alone((ask) => refusedIn(ask, inputs));
}

/** Has the database read each input, and gives a test for those that it refused. */
export async function screen(
  session: Session,
  catalog: Catalog,
  inputs: readonly Input[],
): Promise<(input: Input) => boolean> {
  const keyOf = ({ text, type }: Input): string => `${type}\0${text}`;
  const distinct = [...new Map(inputs.map((input) => [keyOf(input), input])).values()];
  const refused = new Set<string>();
  for (const chunk of inChunks(distinct, 400)) {
    for (const input of await refusedOf(session, catalog, chunk)) refused.add(keyOf(input));
  }
  return (input) => refused.size > 0 && refused.has(keyOf(input));
}
