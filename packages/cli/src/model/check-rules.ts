import type { Check } from '../introspection/table.js';
import { finderOf, type Phrase, phrasesOf } from '../sql/phrases.js';
import { textOf } from '../sql/tokens.js';
import type { Dialect } from '../target.js';
import { JSON_VALUE } from './column-type.js';
import { type Field, type FieldRule, rule } from './field.js';

const BOUNDS: Readonly<Record<string, string>> = { '>=': 'min', '<=': 'max', '>': 'gt', '<': 'lt' };

const isWhole = (text: string): boolean => /^(?:0|-?[1-9]\d*)$/.test(text);
const isDecimal = (text: string): boolean => /^-?\d+(?:\.\d+)?$/.test(text);

function choiceRules({ shape, values }: Phrase, { type }: Field): string[] | undefined {
  const isIn = /^c (?:in|=|= any array)(?: v)+$/.test(shape);
  const isNotIn = /^c (?:not in|<>|<> all array)(?: v)+$/.test(shape);
  const isCounted = (type.kind === 'integer' || type.kind === 'boolean') && values.every(isWhole);
  if (!(isIn || isNotIn) || !(isCounted || type.kind === 'text')) return undefined;
  return [rule(isIn ? 'in' : 'not_in', values)];
}

/** The bounds of a number, or of a text's length. */
function sizeRules(
  { shape, values }: Phrase,
  { type }: Field,
  dialect: Dialect,
): FieldRule[] | undefined {
  const [, measure, operator = ''] = /^(?:(\w+) )?c ([<>]=?|=|between v and) v$/.exec(shape) ?? [];
  if (!operator || !values.every(isDecimal)) return undefined;
  if (measure === undefined) {
    if (operator === '=' || (type.kind !== 'integer' && type.kind !== 'number')) return undefined;
    return [rule(BOUNDS[operator] ?? 'between', values)];
  }
  if (type.kind !== 'text' || !values.every(isWhole)) return undefined;
  const size = Number(values[0]) + Number(operator === '>') - Number(operator === '<');
  if (measure === 'octet_length' || (measure === 'length' && dialect === 'mysql')) {
    return operator.startsWith('<') ? [{ maxBytes: size }] : undefined;
  }
  if (!/^(?:char_|character_)?length$/.test(measure)) return undefined;
  if (values.length > 1) return [rule('between', values)];
  return [`${operator === '=' ? 'size' : operator.startsWith('>') ? 'min' : 'max'}:${size}`];
}

/** Gives whether the field's rules now say all that the phrase says. */
function apply(phrase: Phrase, field: Field, dialect: Dialect): boolean {
  if (phrase.shape === 'json_valid c') field.type = JSON_VALUE;
  else if (phrase.shape === 'c is not null') field.isNullable = false;
  else {
    // MySQL prints an emoji as `?`.
    if (dialect === 'mysql' && phrase.values.some((value) => value.includes('?'))) return false;
    const rules = choiceRules(phrase, field) ?? sizeRules(phrase, field, dialect);
    field.constraints.push(...(rules ?? []));
    const refusesText = field.type.kind === 'text' && /^c (?:not in|<>)/.test(phrase.shape);
    return (
      rules !== undefined && !(field.column.isLoose && refusesText && phrase.values.some(Boolean))
    );
  }
  return true;
}

/** Adds the rules of checks to their fields, and gives notes on what they leave out. */
export function applyChecks(
  checks: readonly Check[],
  fields: ReadonlyMap<string, Field>,
  dialect: Dialect,
): string[] {
  return checks.flatMap(({ condition, column }) => {
    const findColumn =
      column === undefined
        ? finderOf([...fields.keys()])
        : (name: string) => (name === 'VALUE' ? column : undefined);
    const applied = phrasesOf(condition, findColumn).map((phrase) => {
      const field = fields.get(phrase.columns[0] ?? '');
      if (!field) return false;
      // A domain's value is printed with a cast to the type that it has already.
      const shape = phrase.shape.replace(`c :: ${field.column.type} `, 'c ');
      return apply({ ...phrase, shape }, field, dialect);
    });
    if (applied.every(Boolean)) return [];
    return `the check ${textOf(condition)}${column === undefined ? '' : ` on ${column}`}`;
  });
}
