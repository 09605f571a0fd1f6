import { mistake } from '../errors/runtime-exception.js';
import { oneOf } from '../errors/unknown-name.js';
import { attributeOf, type Place } from '../language/check.js';
import type { Dialect } from '../language/dialect.js';
import type { RuleCall } from '../language/rules/rule.js';
import { config } from '../language/settings.js';
import { namedEnum } from '../rules/comparing/choices.js';
import { callMethod, hasMethod } from '../values/callables.js';
import { isPlainObject, listOf } from '../values/containers.js';
import type { EnumLike } from '../values/enums.js';
import { isBlank } from '../values/text.js';
import { type Action, REFUSED } from './action.js';
import { CONVERTERS, type Converter, enumConverter } from './converters.js';

const HAS_VALUE = [(value: unknown): boolean => value !== undefined && value !== null];

function converterOf(cast: unknown, calls: readonly RuleCall[]): Converter {
  if (isPlainObject(cast)) return enumConverter(cast as EnumLike);
  if (typeof cast !== 'string') mistake('A cast is a name, an enum, a class or a function.');
  const [name = '', param] = cast.split(':');
  oneOf('cast', name, [...Object.keys(CONVERTERS), ...Object.keys(config.current.enums)]);
  return Object.hasOwn(CONVERTERS, name)
    ? (CONVERTERS[name]?.(param, calls) as Converter)
    : enumConverter(namedEnum(name));
}

/** Every number cast reads a few plain digits, and a small whole number, alike. */
const numberShortcut: Action['shortcut'] = ({ kind, value, digits }, otherwise) => {
  if (kind === 'string') return `${digits} >= 0 ? ${digits} : ${otherwise}`;
  return kind === 'number' ? `(${value} | 0) === ${value} ? ${value} : ${otherwise}` : otherwise;
};

const booleanShortcut: Action['shortcut'] = ({ kind, value }, otherwise) =>
  kind === 'boolean' ? value : otherwise;

function builtInCast(cast: unknown, calls: readonly RuleCall[], dialect: Dialect): Action {
  const convert = converterOf(cast, calls);
  const name = typeof cast === 'string' ? cast : 'enum';
  // A blank that no rule has looked at stands for no value.
  const refuse = (value: unknown): unknown =>
    isBlank(value) && !dialect.readsBlanks ? null : REFUSED;
  const plain = convert as (value: unknown) => unknown;
  const isNumber = /^(?:int|integer|float|double)$/.test(name);
  return {
    conditions: HAS_VALUE,
    apply:
      convert.length > 1
        ? (value, run) => convert(value, run) ?? refuse(value)
        : (value) => plain(value) ?? refuse(value),
    isUsers: false,
    decodes: /^(?:array|object|collection)$/.test(name),
    takesContainer: /^(?:array|object|collection|json)/.test(name),
    castName: name,
    shortcut: isNumber ? numberShortcut : /^bool(?:ean)?$/.test(name) ? booleanShortcut : undefined,
  };
}

function usersCast(cast: (value: unknown) => unknown, place: Place): Action {
  // A class cannot be called, and its `prototype` cannot be reassigned.
  const needsNew =
    Object.getOwnPropertyDescriptor(cast, 'prototype')?.writable === false &&
    ![Number, String, Boolean, BigInt].includes(cast as never);
  const attribute = attributeOf(place);
  const apply: Action['apply'] = hasMethod(cast, 'castsAttributes')
    ? (value, _run, path, whole) =>
        callMethod(cast, 'castsAttributes', [attribute(path), value, whole])
    : (value) => (needsNew ? Reflect.construct(cast, [value]) : cast(value));
  return { conditions: HAS_VALUE, apply, isUsers: true };
}

/** `calls` are the rules of the value, which say how a date is written. */
export function compileCasts(
  written: unknown,
  calls: readonly RuleCall[],
  place: Place & { readonly dialect: Dialect },
): Action[] {
  return listOf(written).map((cast) =>
    typeof cast === 'function'
      ? usersCast(cast as never, place)
      : builtInCast(cast, calls, place.dialect),
  );
}
