import type { RuleCall, RuleDefinition } from '../../language/rules/rule.js';
import { textOf } from '../../values/text.js';
import type { ScalarConverter } from '../types/scalars.js';

/** The key of the branch that a value picks. A form sends as text what JSON sends as a number or boolean. */
export const tagText = (value: unknown): string | undefined =>
  typeof value === 'boolean' ? String(value) : textOf(value);

function tagValue(key: string): unknown {
  if (key === 'true' || key === 'false') return key === 'true';
  return textOf(Number(key)) === key ? Number(key) : key;
}

/** The rule of the field that picks a union's branch. Its parameters are the keys of the branches. */
export const TAG: RuleDefinition = {
  signature: '...values',
  implicit: true,
  handlesEmpty: true,
  ensures: 'value',
  compile: (tags) => (value) => tags.includes(tagText(value) as string),
  // A branch is reached only through its own tag, so this is mostly one comparison.
  shortcut: ({ kind, value, literal }, tags) =>
    kind === 'string' && tags.map((tag) => `${value} === ${literal(tag)}`).join(' || '),
  schema: (tags) => ({
    enum: [...new Set([...tags, ...tags.map(tagValue)])],
  }),
};

/** A tag comes out as its key is written in the source: `1` and `true` are no text. */
export function tagConverter(calls: readonly RuleCall[]): ScalarConverter | undefined {
  const keys = calls.find(({ rule }) => rule === TAG)?.params ?? [];
  if (keys.every((key) => tagValue(key) === key)) return undefined;
  return (value) =>
    typeof value === 'string' && keys.includes(value) ? tagValue(value) : undefined;
}
