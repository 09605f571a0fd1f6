import { mistake } from '../../errors/runtime-exception.js';
import type { RuleCall } from '../../language/rules/rule.js';
import { isStandardSchema } from '../../language/rules/written-rules.js';
import { findBuiltIn } from '../../rules/built-in.js';
import { type Callable, hasMethod, isClass, isMethodReference } from '../../values/callables.js';
import { isPlainObject } from '../../values/containers.js';
import { nameKey } from '../../values/names.js';
import type { Blueprint } from '../blueprint.js';

/** What the user wrote for a rule: in the list itself, or under its name. */
function writtenFor({ name, source }: RuleCall, { fields, methods, settings }: Blueprint): unknown {
  if (typeof source !== 'string') return isStandardSchema(source) ? undefined : source;
  const named = (rules: Iterable<[string, unknown]>, prefix = ''): unknown =>
    [...rules].find(([key]) => nameKey(key) === nameKey(prefix + name))?.[1];
  const builtIn = findBuiltIn(name)?.rule;
  const rule =
    named(Object.entries(fields.extensions ?? {})) ??
    named(methods.byName, 'rule_') ??
    (builtIn && !builtIn.isLater ? undefined : named(Object.entries(settings.rules)));
  return isPlainObject(rule) && 'extension' in rule ? rule.extension : rule;
}

/** The function that gets the field's name and its value. */
function bodyOf(rule: unknown): unknown {
  const [target, ...names] = isMethodReference(rule) ? rule : [rule, 'passes', 'validate'];
  for (const name of names) {
    const holder = [target, (target as Callable)?.prototype].find((one) => hasMethod(one, name));
    if (holder) return Reflect.get(holder, name);
  }
  return isClass(rule) ? undefined : rule;
}

/** `length` leaves out a parameter with a default and a rest, which the source shows. */
function takesOneArgument(body: unknown): boolean {
  if (typeof body !== 'function' || body.length !== 1) return false;
  const source = Function.prototype.toString.call(body);
  const [head = ''] = source.split(/\)|=>/, 1);
  return !/,\s*\S/.test(head) && !/\barguments\b/.test(source);
}

/** In a definition, refuses a use of a rule that could only pass every value, or none. */
export function verifyCall(call: RuleCall, blueprint: Blueprint): void {
  const { name, rule, params } = call;
  if (rule.slow && takesOneArgument(bodyOf(writtenFor(call, blueprint)))) {
    mistake(
      "A custom rule gets the field's name first, and the value as its second argument. Write (_field, value) => ...",
    );
  }
  if (rule.isRange && Number(params[0]) > Number(params[1])) {
    mistake(`The lower bound comes first. Write "${name}:${params[1]},${params[0]}".`);
  }
}
