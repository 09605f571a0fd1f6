import { mistake } from '../errors/runtime-exception.js';
import type { Blueprint } from '../plan/blueprint.js';
import type { Extension } from './custom-rule.js';
import type { Definition } from './fields.js';
import type { Dialect } from './settings.js';

export const STATE: unique symbol = Symbol('scenegate');

/** What a validator holds besides its public fields. */
export interface OwnerState {
  blueprint: Blueprint | undefined;
  defaultDialect: Dialect;
  extensions: Readonly<Record<string, Extension>> | undefined;
  replacers: Readonly<Record<string, unknown>> | undefined;
}

export type Owner = Definition & { readonly [STATE]: OwnerState };

export const globalReplacers = new Map<string, unknown>();

/** Everything that tells one validator from another of its class, in a fixed order. */
export function fieldsOf(owner: Owner) {
  const { defaultDialect, extensions, replacers } = owner[STATE];
  // biome-ignore format: a table
  const {
    rules, messages, attributes, ruleMessages, scenes, groups, regex, defaults, preprocessors,
    filters, postprocessors, casts, events, exceptions, bail, filled, dialect, autoCast, unknownKeys,
  } = owner;
  // biome-ignore format: a table
  return {
    defaultDialect, extensions, replacers,
    rules, messages, attributes, ruleMessages, scenes, groups, regex, defaults, preprocessors,
    filters, postprocessors, casts, events, exceptions, bail, filled, dialect, autoCast, unknownKeys,
  };
}

export type Fields = ReturnType<typeof fieldsOf>;

const PHP_SPELLINGS: Readonly<Record<string, keyof Fields>> = {
  rule: 'rules',
  message: 'messages',
  scene: 'scenes',
  customAttributes: 'attributes',
  ruleMessage: 'ruleMessages',
  group: 'groups',
  default: 'defaults',
  preprocessor: 'preprocessors',
  filter: 'filters',
  postprocessor: 'postprocessors',
  cast: 'casts',
  event: 'events',
  handler: 'events',
  exception: 'exceptions',
};

export function refusePhpSpellings(owner: object): void {
  for (const [wrong, right] of Object.entries(PHP_SPELLINGS)) {
    if (Object.hasOwn(owner, wrong)) {
      mistake(
        `${owner.constructor.name} has a field "${wrong}". In Scenegate it is called "${right}".`,
      );
    }
  }
}

export function methodsOf(owner: object): Map<string, unknown> {
  const methods = new Map<string, unknown>();
  for (let level = owner; Object.getPrototypeOf(level); level = Object.getPrototypeOf(level)) {
    for (const name of Object.getOwnPropertyNames(level)) {
      const value: unknown = Object.getOwnPropertyDescriptor(level, name)?.value;
      if (typeof value === 'function' && !methods.has(name)) methods.set(name, value);
    }
  }
  return methods;
}
