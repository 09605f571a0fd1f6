import type { JsonSchema } from '../../language/json-schema.js';
import type { RuleCall } from '../../language/rules/rule.js';
import type { RuleTraits } from '../../language/rules/traits.js';
import { planOf } from '../../plan/plan.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import type { Outline } from '../../plan/tree/outline.js';
import { Run } from '../../run/run.js';
import { WILDCARD } from '../../values/path.js';

// biome-ignore format: a table
const TEXTS = [
  'text', 'TEXT', '1', '1.5', '1.50', 'user@example.com', 'https://example.com', '192.0.2.1', '2001:db8::1',
  '2020-01-15', '2099-01-15', '1990-01-15', '2020-01-15 09:30:00', '2020-01-15T09:30:00+00:00', '09:30', '09:30:00',
  '15/01/2020', '01/15/2020', '15.01.2020', '2020-01', '00:00:5e:00:53:01', '#336699', 'UTC', 'Europe/Paris', '{}',
  '01ARZ3NDEKTSV4RRFFQ69G5FAV', '3fa85f64-5717-4562-b3fc-2c963f66afa6', '0192e4b9-92eb-7aec-8707-1becfb1e3eb7',
  '13800138000', '中文',
];

/** Formats for which tools make up a value that passes. */
const KNOWN_FORMAT = /^(?:email|uri|uuid|ipv4|ipv6|date)$/;

const topOf = (outline: Outline): Outline => (outline.parent ? topOf(outline.parent) : outline);

function candidates({ calls }: FieldNode, { format, minLength = 0 }: JsonSchema): string[] {
  const filled = (text: string): string =>
    text.padEnd(Math.min(Number(minLength), 256), text.at(-1));
  // The parameters of `url` are schemes.
  if (format === 'uri')
    return [
      ...calls.flatMap(({ params }) => params.map((one) => `${one}://example.com`)),
      ...TEXTS,
    ];
  if (format === 'password') return [filled('Pass-w0rd'), filled('Pw-0')];
  const first = (part: RuleTraits['samplePart']): string =>
    calls.find(({ rule }) => rule.samplePart === part)?.params[0] ?? '';
  const digits = '1'.repeat(Math.min(Number(first('digits')) || 1, 256));
  const [start, end] = [first('start'), first('end')];
  const bound = first('whole');
  return [
    ...(start || end ? [`${start}text${end}`, `${start}${end}`, `user${end}`] : []),
    ...calls.flatMap(({ rule }) => rule.example ?? []),
    ...TEXTS.map(filled),
    digits,
    bound,
  ].filter((text) => text !== '');
}

/**
 * An example for a text that a tool could not make up from the schema. The field's own built-in
 * rules choose it, so there is none where they read another field, or take none of the candidates.
 */
export function sampleOf(
  node: FieldNode,
  schema: JsonSchema,
  unexpressed: readonly RuleCall[],
): string | undefined {
  const { type, format, pattern, enum: choices } = schema;
  const steps = node.steps.filter(
    ({ isSlow, implicit, excludes, call }) =>
      !(isSlow || implicit || excludes) && !call.rule.confirms,
  );
  const isEvident =
    pattern === undefined &&
    (format === undefined || KNOWN_FORMAT.test(String(format))) &&
    !steps.some(({ call }) => unexpressed.includes(call));
  const isText = type === 'string' && format !== 'binary';
  if (!isText || choices || isEvident || steps.some(({ reads }) => reads.length > 0))
    return undefined;
  const run = new Run(planOf(topOf(node.outline)), {}, {}, undefined, false);
  const path = node.outline.contributions[0]?.at.map((key) => (key === WILDCARD ? 0 : key)) ?? [];
  return candidates(node, schema).find((text) =>
    steps.every(({ test }) => test(text, run, path) === true),
  );
}
