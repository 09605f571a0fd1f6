import type { Column } from '../introspection/table.js';

/** A rule string, or a limit in bytes, which has none. */
export type FieldRule = string | { readonly maxBytes: number };

export type Kind = 'text' | 'integer' | 'number' | 'boolean' | 'list' | 'json' | 'other';

/** What a column's type asks of a value. */
export interface TypeRules {
  readonly kind: Kind;
  readonly rules: readonly FieldRule[];
  readonly cast?: string | undefined;
  /** What the rules leave to the database. */
  readonly note?: string | undefined;
  readonly items?: TypeRules;
}

/** A column, and what its table's checks, keys and indexes have added to it. */
export interface Field {
  readonly column: Column;
  type: TypeRules;
  isNullable: boolean;
  readonly constraints: FieldRule[];
  /** Rules that only the `create` scene has. */
  readonly onCreate: string[];
  /** Whether a rule reads it, and so must see the default that an insert would use. */
  isLookedUp: boolean;
}

/** Parameters are one line of CSV. */
export function rule(name: string, params: readonly string[]): string {
  const quoted = params.map((param) =>
    /[",|]|\s$/.test(param) ? `"${param.replaceAll('"', '""')}"` : param,
  );
  return `${name}:${quoted.join(',')}`;
}
