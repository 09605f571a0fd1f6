import { isMoment, isTime } from '../forms.js';
import { bind, type Sql, sql } from '../fragment.js';

/** A text that is to be read as a type. */
export interface Input {
  readonly text: string;
  readonly type: string;
}

/** Through `text`, so that no driver reads the value in its own way first. */
export const cast = ({ text, type }: Input): Sql => sql`${bind(text)}::text::${type}`;

const matches = (pattern: RegExp) => (text: string) => pattern.test(text);
type Form = (text: string) => boolean;

/** PostgreSQL refuses a day that is written with both `-` and `/`. */
const isPlainMoment: Form = (text) => isMoment(text) && /^\d+([-/])\d+\1/.test(text);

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
  [/^(?:date|timestamp with(?:out)? time zone)$/, isPlainMoment],
  [/^time with(?:out)? time zone$/, isTime],
];

/** Whether the text is valid for its type; nothing if only the database can tell. */
export function isValid({ text, type }: Input): boolean | undefined {
  const [, sure, possible] = FORMS.find(([names]) => names.test(type)) ?? [];
  if (sure?.(text)) return true;
  return possible?.(text) === false ? false : undefined;
}
