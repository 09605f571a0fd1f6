import { mistake } from '../../errors/runtime-exception.js';
import { optionsOf } from '../../language/rules/parameters.js';
import type { Field, RuleCall, RuleDefinition, RuleFamily } from '../../language/rules/rule.js';
import { getOwn, isPlainContainer, isPlainObject, keysOf } from '../../values/containers.js';

const isOption = (param: string): boolean => param.startsWith('@');
const keyName = (param: string): string => param.replace(/^\[(.*)\]$/, '$1');

/** The keys that a use of `array` lists. */
export function listedKeys({ name, params }: Pick<RuleCall, 'name' | 'params'>): string[] {
  return name === 'array' ? params.filter((param) => !isOption(param)).map(keyName) : [];
}

/** Whether it is `list` or `array`. */
export function takesList({ name }: RuleCall): boolean {
  return name === 'list' || name === 'array';
}

export function declaresList({ name, params }: RuleCall): boolean {
  return name === 'list' || (name === 'array' && params[0] === '@list');
}

function hasIntegerKeys(value: unknown): boolean {
  return (
    isPlainContainer(value) && keysOf(value).every((key) => /^(?:0|-?[1-9]\d*)$/.test(`${key}`))
  );
}

const neededKeys = (params: readonly string[], { dialect }: Field): string[] =>
  params.filter((param) => dialect.needsListedKeys && keyName(param) === param);

/** True only for an object whose keys are all in the list. Most come in the list's order. */
function hasOnlyKeys(object: object, keys: readonly string[]): boolean {
  let at = 0;
  for (const key in object) if (keys[at++] !== key && !keys.includes(key)) return false;
  return true;
}

const array: RuleDefinition = {
  takesContainer: true,
  signature: '[...values]',
  compile(params, field) {
    if (params.length === 0) return isPlainContainer;
    if (params.some(isOption)) {
      if (params.join() === '@list') return (value) => Array.isArray(value);
      if (params.join() === '@keyInt') return hasIntegerKeys;
      mistake('The options are @list and @keyInt, and each stands alone.');
    }
    const allowed = new Set(params.map(keyName));
    const needed = neededKeys(params, field);
    return (value) =>
      isPlainContainer(value) &&
      (Array.isArray(value)
        ? keysOf(value).every((key) => allowed.has(String(key)))
        : Object.keys(value).every((key) => allowed.has(key) || value[key] === undefined)) &&
      needed.every((key) => getOwn(value, key) !== undefined);
  },
  shortcut({ kind, value, own, reference }, params, field) {
    const [first] = params;
    if (first === undefined) return kind === 'array' || kind === 'object' || undefined;
    if (params.some(isOption)) return (first === '@list' && kind === 'array') || undefined;
    if (kind !== 'object') return undefined;
    const hasNoOthers = `${reference(hasOnlyKeys)}(${value}, ${reference(params.map(keyName))})`;
    const areThere = neededKeys(params, field).map((key) => `${own(key)} !== undefined`);
    return [hasNoOthers, ...areThere].join(' && ');
  },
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

export const containerRules = {
  array,
  list: {
    signature: '[option=comma]',
    type: 'array',
    takesContainer: true,
    splitsAtCommas: (params) => params.length > 0,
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
    takesContainer: true,
    isLater: true,
    compile: () => isPlainObject,
    shortcut: ({ kind }) => kind === 'object',
    schema: () => ({}),
  },
} satisfies RuleFamily;
