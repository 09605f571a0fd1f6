import type { Kind } from '../../language/rules/rule.js';
import { declaresType } from '../../language/rules/traits.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import { isQuietWhenAbsent } from './emit-steps.js';
import type { SourceCode, Spot } from './source-code.js';

/** Comparing a key with this many is quicker than hashing it. */
const FEW_KEYS = 24;

const UNTYPED: readonly Kind[] = ['string', 'number', 'boolean', 'array'];

/** The kinds of value that a field without children can be expected to have. */
function kindsOfLeaf({ calls }: FieldNode): readonly Kind[] {
  const types = calls.map(({ rule, params }) =>
    typeof rule.type === 'function' ? rule.type(params) : rule.type,
  );
  if (types.includes('file')) return [];
  if (types.includes('string')) return ['string'];
  if (types.includes('array')) return ['array'];
  if (types.includes('object')) return ['object'];
  if (types.includes('integer') || types.includes('number')) return ['number', 'string'];
  return types.includes('container') ? ['array', 'object'] : UNTYPED;
}

/** The kinds of value that get code of their own. */
export function kindsOf(node: FieldNode): Kind[] {
  // The value at hand may be one that a schema has made.
  if (node.replaces) return [];
  const isDemanded = node.steps.some(
    ({ call, skipsAbsent }) => call.rule.ensures === 'value' && !skipsAbsent,
  );
  const isQuiet =
    !isDemanded &&
    node.lastSteps.every(({ implicit }) => !implicit) &&
    node.outline.parent !== undefined &&
    isQuietWhenAbsent(node);
  const empty: Kind[] = isQuiet ? (node.nullable ? ['absent', 'null'] : ['absent']) : [];
  if (!node.isBranch)
    return [...(node.isNested ? (['object'] as const) : kindsOfLeaf(node)), ...empty];
  if (node.outline.each && (!node.each || node.namedKeys.size > 0)) return empty;
  return [node.each && !declaresType(node.calls, 'object') ? 'array' : 'object', ...empty];
}

export function isOfKind(
  kind: Kind,
  value: string,
  { base, keys }: Spot,
  code: SourceCode,
  maxDepth: number,
): string {
  if (kind === 'absent' || kind === 'null')
    return `${value} === ${kind === 'null' ? 'null' : 'undefined'}`;
  if (kind !== 'array' && kind !== 'object') return `typeof ${value} === "${kind}"`;
  const room = maxDepth - keys.length;
  const fits = base ? `${base}.length < ${code.literal(room)}` : room > 0;
  return `${fits} && ${kind === 'array' ? `Array.isArray(${value})` : code.isPlainObject(value)}`;
}

/** A statement that runs `then` once, unless each key of a plain object is known. */
export function ifAnyKeyIsUnknown(
  known: ReadonlySet<string>,
  object: string,
  then: string,
  code: SourceCode,
): string {
  const isKnown =
    known.size > FEW_KEYS || known.size === 0
      ? `${code.reference(known)}.has(key)`
      : [...known].map((key) => `key === ${code.literal(key)}`).join(' || ');
  return `for (const key in ${object}) if (!(${isKnown})) { ${then} break; }`;
}
