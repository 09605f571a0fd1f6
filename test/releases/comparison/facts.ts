import { isDeepStrictEqual } from 'node:util';
import type { Release } from '../builds.js';
import { type Case, type Step, validatorsOf } from '../programs/program.js';
import { writeRules } from '../programs/source.js';
import type { Difference } from './differences.js';
import type { Outcome } from './outcome.js';

/** A field as one validator declares it. */
export type Declaration = {
  validator: string;
  /** Its validator's place on the route, from 0. */
  layer: number;
  /** From the top of the data, also in a nested validator. */
  path: string;
  dialect: 'strict' | 'w7' | 'laravel';
  /** The source text of its rules, or `''`. */
  rules: string;
} & { [step in Step]?: string };

/**
 * What a correction is recognised by. The case has been shrunk, so whatever is still in the program
 * or the input is needed for the difference.
 */
export interface Facts extends Difference, Case {
  release: Release;
  seed: number;
  source: string;
  before: Outcome;
  after: Outcome;
  /** The difference shows at the third use, when code is generated, and not at the first. */
  isWarmOnly: boolean;
  via: 'check' | 'json' | 'form' | 'query' | 'multipart';
  /** How many validators stand on the route. A controller's parameters count as one. */
  stacked: number;
  /** Every declaration in the program. */
  fields: Declaration[];
  /** The path of the field that differs. For `calls`, of the function's field. */
  field: string;
  /** Its declarations. */
  here: Declaration[];
  /** Those of the lists and objects that hold it. */
  above: Declaration[];
  /** Those of the fields inside it. */
  below: Declaration[];
  /** Every scalar, `[]` and `{}` in the input. */
  sent: unknown[];
  /** What the input holds for the field that differs: one value for each item and each source. */
  sentHere: unknown[];
  /** The same, for the list or object that holds it. */
  sentAbove: unknown[];
  /** For `calls`, what the function is: `rule`, `reader`, `schema`, `selector`, `filters` and so on. */
  role?: string;
  /** The user's functions whose first call read something else than it did in the release. */
  readings: { name: string; was: unknown; now: unknown }[];
}

type Observed = Pick<Facts, 'release' | 'seed' | 'source' | 'before' | 'after' | 'isWarmOnly'>;

function leavesOf(value: unknown): unknown[] {
  const inside = typeof value === 'object' && value !== null ? Object.values(value) : [];
  return inside.length > 0 ? inside.flatMap(leavesOf) : [value];
}

function valuesAt(value: unknown, [key, ...rest]: string[]): unknown[] {
  if (key === undefined) return [value];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([name, inner]) =>
    key === '*' || key === name ? valuesAt(inner, rest) : [],
  );
}

export function factsOf({ program, input }: Case, difference: Difference, seen: Observed): Facts {
  const validators = program.layers.flatMap((one, layer) =>
    validatorsOf(one).map((found) => ({ ...found, layer })),
  );
  const fields = validators.flatMap(({ validator, prefix, layer }) =>
    validator.fields.map((field) => ({
      ...field,
      validator: validator.name,
      layer,
      path: prefix + field.path,
      dialect: validator.dialect ?? (validator.form === 'define' ? 'strict' : 'w7'),
      rules: field.rules ? writeRules(field.rules) : '',
    })),
  );
  // A function is named as in `A rows.*.qty filters`.
  const [owner, ownPath, role] = difference.path.split(' ');
  const prefix = validators.find(({ validator }) => validator.name === owner)?.prefix;
  // A controller's output is its arguments, and `validated` beside them.
  const path =
    difference.kind === 'calls'
      ? `${prefix}${ownPath}`
      : difference.path.replace(/^validated\./, '');
  // The field `child` holds its own validator again.
  const declared = path.replace(/^(?:child\.)+/, '');
  const sources = [input.data, input.query ?? {}, { id: input.pathId, code: input.headerCode }];
  const sentAt = (keys: string[]) =>
    sources.flatMap((source) => valuesAt(source, keys)).filter((value) => value !== undefined);
  const { before, after } = seen;
  return {
    ...difference,
    ...seen,
    program,
    input,
    via: program.server ? (input.via ?? 'json') : 'check',
    stacked:
      program.layers.reduce((count, { twice }) => count + (twice ? 2 : 1), 0) +
      (program.controller?.parameters.length ? 1 : 0),
    fields,
    field: path,
    here: fields.filter((field) => field.path === declared),
    above: fields.filter((field) => declared.startsWith(`${field.path}.`)),
    below: fields.filter((field) => field.path.startsWith(`${declared}.`)),
    sent: sentAt(['*']).flatMap(leavesOf),
    sentHere: sentAt(path.split('.')),
    sentAbove: path.includes('.') ? sentAt(path.split('.').slice(0, -1)) : [],
    role,
    readings: Object.entries(before.calls).flatMap(([name, [was]]) => {
      const now = after.calls[name]?.[0];
      return now === undefined || isDeepStrictEqual(was, now) ? [] : { name, was, now };
    }),
  };
}
