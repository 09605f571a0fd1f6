import { parseSignature } from '../../language/rules/parameters.js';
import type { RuleDetails } from '../../language/rules/rule-info.js';
import { isClass } from '../../values/callables.js';

const CONSTRUCTOR_LIST = /\bconstructor\s*\(([^()]*)\)/;
/** `(attribute, value, [most, least = 1])`. */
const DESTRUCTURED_LIST = /^[^(]*\([^()[]*\[([^[\]]*)\]/;
const ITEM = /(?:'[^']*'|"[^"]*"|[^,'"])+/g;
const LITERAL = /^[^=]*=\s*(?:(-?[\d.]+(?:e\d+)?)|'([^'\\]*)'|"([^"\\]*)"|(true|false))\s*$/;

/** The default that a rule's source gives a parameter, where that is a plain literal. */
function writtenDefault(body: unknown, position: number): string | undefined {
  if (typeof body !== 'function') return undefined;
  const source = Function.prototype.toString.call(body);
  const list = (isClass(body) ? CONSTRUCTOR_LIST : DESTRUCTURED_LIST).exec(source)?.[1];
  const [, number, ...texts] = LITERAL.exec(list?.match(ITEM)?.[position] ?? '') ?? [];
  return number ? String(Number(number)) : texts.find((text) => text !== undefined);
}

/**
 * What the message shows for each declared parameter after the `count` that were given: the default
 * that `RuleInfo` states, else the instance's property of that name, else the one in `body`.
 */
export function impliedParameters(
  details: RuleDetails | undefined,
  count: number,
  body: unknown,
  instance: object = {},
): Record<string, string> | undefined {
  if (!details) return undefined;
  const entries = parseSignature(details.params.join()).flatMap(({ name, form }, at) => {
    if (at < count) return [];
    const held: unknown = Reflect.get(instance, name);
    const isShown = /^(?:string|number|bigint|boolean)$/.test(typeof held);
    const own = isShown ? String(held) : undefined;
    const text = body === undefined ? own : (form ?? own ?? writtenDefault(body, at));
    return text === undefined ? [] : [[name, text]];
  });
  return Object.fromEntries(entries);
}
