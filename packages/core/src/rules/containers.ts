import { mistake } from '../errors/runtime-exception.js';
import { optionsOf } from '../language/parameters.js';
import type { RuleCall, RuleDefinition, RuleFamily } from '../language/rule.js';
import { getOwn, isPlainContainer, isPlainObject, keysOf } from '../values/containers.js';
import { textOf } from '../values/text.js';

const isOption = (param: string): boolean => param.startsWith('@');
const keyName = (param: string): string => param.replace(/^\[(.*)\]$/, '$1');

/** The keys that a use of `array` lists. */
export function listedKeys({ name, params }: Pick<RuleCall, 'name' | 'params'>): string[] {
  return name === 'array' ? params.filter((param) => !isOption(param)).map(keyName) : [];
}

export function declaresList({ name, params }: RuleCall): boolean {
  return name === 'list' || (name === 'array' && params[0] === '@list');
}

function hasIntegerKeys(value: unknown): boolean {
  return (
    isPlainContainer(value) && keysOf(value).every((key) => /^(?:0|-?[1-9]\d*)$/.test(`${key}`))
  );
}

const array: RuleDefinition = {
  signature: '[...values]',
  compile(params, field) {
    if (params.length === 0) return isPlainContainer;
    if (params.some(isOption)) {
      if (params.join() === '@list') return (value) => Array.isArray(value);
      if (params.join() === '@keyInt') return hasIntegerKeys;
      mistake('The options are @list and @keyInt, and each stands alone.');
    }
    const allowed = new Set(params.map(keyName));
    const needed = params.filter(
      (param) => field.dialect.needsListedKeys && keyName(param) === param,
    );
    return (value) =>
      isPlainContainer(value) &&
      (Array.isArray(value)
        ? keysOf(value).every((key) => allowed.has(String(key)))
        : Object.keys(value).every((key) => allowed.has(key) || value[key] === undefined)) &&
      needed.every((key) => getOwn(value, key) !== undefined);
  },
  shortcut: ({ kind }, [first]) =>
    (first === undefined && (kind === 'array' || kind === 'object')) ||
    (first === '@list' && kind === 'array') ||
    undefined,
  variant: (_, [first]) => (first === undefined || isOption(first) ? first?.slice(1) : 'keys'),
  type: ([first]) => (first === '@list' ? 'array' : 'container'),
  schema(params, field) {
    if (params[0] === '@keyInt') return undefined;
    const keys = listedKeys({ name: 'array', params });
    if (keys.length === 0) return {};
    const required = keys.filter((key) => field.dialect.needsListedKeys && params.includes(key));
    return { propertyNames: { enum: [...new Set(keys)] }, required };
  },
};

/** PHP's limit. It also keeps a text of nothing but brackets from filling the parser's stack. */
const MAX_JSON_DEPTH = 512;

function isTooDeep(json: string): boolean {
  let [depth, inString] = [0, false];
  for (let at = 0; at < json.length && depth <= MAX_JSON_DEPTH; at++) {
    const char = json[at];
    if (char === '\\') at++;
    else if (char === '"') inString = !inString;
    else if (!inString && (char === '[' || char === '{')) depth++;
    else if (!inString && (char === ']' || char === '}')) depth--;
  }
  return depth > MAX_JSON_DEPTH;
}

function isJson(value: unknown): boolean {
  const text = textOf(value);
  if (text === undefined || (text.length > MAX_JSON_DEPTH && isTooDeep(text))) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

export const containerRules = {
  array,
  list: {
    signature: '[option=comma]',
    type: 'array',
    compile(params) {
      optionsOf(params, ['comma']);
      return (value) => Array.isArray(value);
    },
    shortcut: ({ kind }) => kind === 'array',
    schema: (params) => (params.length > 0 ? undefined : {}),
    plainSchema: () => ({}),
  },
  object: {
    type: 'object',
    isLater: true,
    compile: () => isPlainObject,
    shortcut: ({ kind }) => kind === 'object',
    schema: () => ({}),
  },
  json: { readsText: true, compile: () => isJson },
} satisfies RuleFamily;
