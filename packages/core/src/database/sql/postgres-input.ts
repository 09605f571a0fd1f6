import type { Ask, Session } from './dialect.js';
import { isMoment, isTime } from './forms.js';
import { bind, join, type Sql, sql } from './fragment.js';
import { type Catalog, TRANSACTION } from './postgres-catalog.js';
import { hasCode, inChunks, refusedAmong } from './refusals.js';

/** A text that is to be read as a type. */
export interface Input {
  readonly text: string;
  readonly type: string;
}

/** Through `text`, so that no driver reads the value in its own way first. */
export const cast = ({ text, type }: Input): Sql => sql`${bind(text)}::text::${type}`;

const matches = (pattern: RegExp) => (text: string) => pattern.test(text);
type Form = (text: string) => boolean;

/** For the usual types: texts that are surely valid, and the only ones that may be. */
const FORMS: readonly (readonly [type: RegExp, sure: Form, possible?: Form])[] = [
  [/^bigint$/, matches(/^-?\d{1,18}$/), matches(/^\s*[+-]?(?:[\d_]+|0[xob][\da-f_]+)\s*$/i)],
  [
    /^uuid$/,
    matches(/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i),
    matches(/^[\da-f{}-]{32,41}$/i),
  ],
  [/^(?:numeric|real|double precision)$/, matches(/^-?\d{1,20}(?:\.\d{1,20})?$/)],
  [/^boolean$/, matches(/^(?:[01]|true|false)$/)],
  [/^(?:date|timestamp with(?:out)? time zone)$/, isMoment],
  [/^time with(?:out)? time zone$/, isTime],
];

/** Whether the text is valid for its type; nothing if only the database can tell. */
export function isValid({ text, type }: Input): boolean | undefined {
  const [, sure, possible] = FORMS.find(([names]) => names.test(type)) ?? [];
  if (sure?.(text)) return true;
  return possible?.(text) === false ? false : undefined;
}

/** Bad data; bad syntax, as for `tsvector`; too large a value. */
const isRefusal = (error: unknown): boolean => hasCode(error, /^(?:22[\dP]{3}|42601|54000)$/);

function tryCasts(ask: Ask, inputs: readonly Input[]): Promise<unknown> {
  const tests = inputs.map((input, at) => sql`${cast(input)} is null as v${String(at)}`);
  return ask(sql`select ${join(tests, ', ')}`);
}

/** An error aborts a transaction, unless it is rolled back to a savepoint. */
async function refusedInTransaction(ask: Ask, inputs: readonly Input[]): Promise<Input[]> {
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

async function refusedOf(session: Session, catalog: Catalog, inputs: Input[]): Promise<Input[]> {
  if (catalog.testsInput && catalog.isUnicode) {
    const tests = inputs.map(
      ({ text, type }, at) =>
        sql`pg_input_is_valid(${bind(text)}::text, ${bind(type)}::text)::int as v${String(at)}`,
    );
    const row = await session.ask(sql`select ${join(tests, ', ')}`);
    return inputs.filter((_, at) => Number(row?.[at]) === 0);
  }
  const [transaction] = (await session.ask(`select ${TRANSACTION} as id`)) ?? [];
  return transaction === catalog.transaction
    ? session.alone((ask) => refusedInTransaction(ask, inputs))
    : refusedAmong(inputs, (some) => tryCasts(session.ask, some), isRefusal);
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
