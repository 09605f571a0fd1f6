import { mistake } from '../../errors/runtime-exception.js';
import { warn } from '../../errors/warning.js';
import { type Callable, hasMethod, isMethodReference, isThenable } from '../../values/callables.js';

const THIRD_PARAMETER = /^[^(]*\([^(),]*,[^(),]*,\s*([\w$]+)\s*[,)]/;

/** The function that a rule, a method reference or a class with `validate` comes down to. */
function functionOf(rule: unknown): unknown {
  const [target, name] = isMethodReference(rule) ? rule : [rule, 'validate'];
  const holder = [target, (target as Callable).prototype].find((one) => hasMethod(one, name));
  return holder ? Reflect.get(holder, name) : rule;
}

/** The name of a rule's third parameter, if its source calls that. */
function calledParameter(rule: unknown): string | undefined {
  const body = functionOf(rule);
  if (typeof body !== 'function' || body.length < 3) return undefined;
  const source = Function.prototype.toString.call(body);
  const [head = '', name] = THIRD_PARAMETER.exec(source) ?? [];
  if (!name) return undefined;
  const call = new RegExp(`(?<![\\w$.])${name.replaceAll('$', '\\$')}(?:\\?\\.)?\\(`);
  return call.test(source.slice(head.length)) ? name : undefined;
}

function advice(name: string): string {
  return `A rule calls its third argument, "${name}", like Laravel's $fail, but that is the list of the rule's parameters. Return true to pass, or the message to fail.`;
}

const refuse = (name: string): never => mistake(advice(name));

/**
 * Laravel's closures report through a callback and return nothing, which here would refuse good
 * data and throw on bad. The call may belong to an inner function, or never be reached,
 * so the rule is refused only once it behaves that way. Gives nothing for any other rule.
 */
export function failCallbackGuard(rule: unknown): ((call: () => unknown) => unknown) | undefined {
  const name = calledParameter(rule);
  if (name === undefined) return undefined;
  if (/^\$?fail$/.test(name)) warn(advice(name));
  const onResult = (result: unknown): unknown => (result === undefined ? refuse(name) : result);
  const onError = (error: unknown): never => {
    if (error instanceof TypeError && error.message.startsWith(`${name} is not a f`)) refuse(name);
    throw error;
  };
  return (call) => {
    try {
      const result = call();
      return isThenable(result) ? result.then(onResult, onError) : onResult(result);
    } catch (error) {
      return onError(error);
    }
  };
}

declare module '../../errors/left-out.js' {
  interface OptionalParts {
    failCallbackGuard: typeof failCallbackGuard;
  }
}
