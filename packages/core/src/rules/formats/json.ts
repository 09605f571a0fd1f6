import type { RuleFamily } from '../../language/rules/rule.js';
import { textOf } from '../../values/text.js';

/** PHP's limit. It also keeps a text of nothing but brackets from filling the parser's stack. */
const MAX_DEPTH = 512;

function isTooDeep(json: string): boolean {
  let [depth, inString] = [0, false];
  for (let at = 0; at < json.length && depth <= MAX_DEPTH; at++) {
    const char = json[at];
    if (char === '\\') at++;
    else if (char === '"') inString = !inString;
    else if (!inString && (char === '[' || char === '{')) depth++;
    else if (!inString && (char === ']' || char === '}')) depth--;
  }
  return depth > MAX_DEPTH;
}

const SPACE = '[ \\t\\n\\r]*';
const PLAIN = '[^"\\\\\\0-\\x1f]*';
const STRING = `"${PLAIN}(?:\\\\(?:["\\\\/bfnrt]|u[\\da-fA-F]{4})${PLAIN})*"`;
const SCALAR = `${STRING}|-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?|true|false|null`;

function valuePattern(depth: number): string {
  if (depth === 0) return `(?:${SCALAR})`;
  const inner = valuePattern(depth - 1);
  const items = (item: string, end: string): string =>
    `${SPACE}(?:${item}${SPACE}(?:,${SPACE}(?!${end})|(?=${end})))*${end}`;
  const member = `${STRING}${SPACE}:${SPACE}${inner}`;
  return `(?:\\{${items(member, '\\}')}|\\[${items(inner, '\\]')}|${SCALAR})`;
}

const USUAL_JSON = new RegExp(`^${valuePattern(3)}$`);

/** Takes only JSON, if short and shallow, and builds nothing of it (`pnpm bench fast-paths`). */
export function isUsualJson(text: string): boolean {
  return text.length <= 512 && USUAL_JSON.test(text);
}

export function isJson(value: unknown): boolean {
  const text = textOf(value);
  if (text === undefined || (text.length > MAX_DEPTH && isTooDeep(text))) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

export const jsonRules = {
  json: {
    readsText: true,
    takesEncodedText: true,
    compile: () => isJson,
    cause: (value) =>
      typeof value === 'string' && isTooDeep(value) ? '$cause.tooDeep' : undefined,
    shortcut: ({ kind, value, reference }) =>
      kind === 'string' ? `${reference(isUsualJson)}(${value})` : undefined,
  },
} satisfies RuleFamily;
