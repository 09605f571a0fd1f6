import type { Kind } from '../language/rule.js';
import type { FieldNode } from '../plan/field-node.js';
import { hasBuiltIn } from '../rules/built-in.js';
import { isBlankText, isWhiteSpace } from '../values/text.js';
import { isQuietWhenAbsent } from './emit-steps.js';
import type { SourceCode, Spot } from './source-code.js';

const SCALARS: readonly Kind[] = ['string', 'number', 'boolean'];

/** The kinds of value that a field without children can be expected to have. */
function kindsOfLeaf({ calls }: FieldNode): readonly Kind[] {
  const types = calls.map(({ rule, params }) =>
    typeof rule.type === 'function' ? rule.type(params) : rule.type,
  );
  if (types.includes('file')) return [];
  if (types.includes('string')) return ['string'];
  if (types.includes('array')) return ['array'];
  if (types.includes('object')) return ['object'];
  return types.includes('container') ? ['array', 'object'] : SCALARS;
}

function isScalar(kind: Kind, value: string, { dialect }: FieldNode, code: SourceCode): string {
  if (kind !== 'string') return `typeof ${value} === "${kind}"`;
  const first = `${value}.charCodeAt(0)`;
  const isText = dialect.readsBlanks
    ? `(${first} > 32 && ${first} < 133 || !${code.reference(isWhiteSpace)}(${value}))`
    : `(${first} > 32 || !${code.reference(isBlankText)}(${value}))`;
  return `typeof ${value} === "string" && ${value}.length > 0 && ${isText}`;
}

/** The kinds of value that get code of their own. */
export function kindsOf(node: FieldNode): Kind[] {
  const isDemanded = node.steps.some(
    ({ call, skipsAbsent }) => call.rule.ensures === 'value' && !skipsAbsent,
  );
  const isQuiet = !isDemanded && node.outline.parent !== undefined && isQuietWhenAbsent(node);
  const empty: Kind[] = isQuiet ? (node.nullable ? ['absent', 'null'] : ['absent']) : [];
  if (!node.isBranch)
    return [...(node.isNested ? (['object'] as const) : kindsOfLeaf(node)), ...empty];
  if (node.outline.each && (!node.each || node.namedKeys.size > 0)) return empty;
  return [node.each && !hasBuiltIn(node.calls, 'object') ? 'array' : 'object', ...empty];
}

export function isOfKind(
  kind: Kind,
  value: string,
  node: FieldNode,
  { base, keys }: Spot,
  code: SourceCode,
  maxDepth: number,
): string {
  if (kind === 'absent' || kind === 'null')
    return `${value} === ${kind === 'null' ? 'null' : 'undefined'}`;
  if (kind !== 'array' && kind !== 'object') return isScalar(kind, value, node, code);
  const room = maxDepth - keys.length;
  const fits = base ? `${base}.length < ${code.literal(room)}` : room > 0;
  return `${fits} && ${kind === 'array' ? `Array.isArray(${value})` : code.isPlainObject(value)}`;
}
