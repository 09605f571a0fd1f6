import { parts } from '../../errors/left-out.js';
import { mistake } from '../../errors/runtime-exception.js';
import { attributeOf, type Check } from '../../language/check.js';
import { BaseRule, type Extension } from '../../language/rules/custom-rule.js';
import { checkArity } from '../../language/rules/parameters.js';
import { locator } from '../../language/rules/reference.js';
import type { Field, Rejection, RuleDefinition, Verdict } from '../../language/rules/rule.js';
import { detailsOf, type RuleDetails } from '../../language/rules/rule-info.js';
import { ruleRunFor } from '../../language/rules/rule-run.js';
import {
  type Callable,
  callMethod,
  hasMethod,
  isAsyncFunction,
  isClass,
  isClassWith,
  isMethodReference,
  isThenable,
  toCallable,
} from '../../values/callables.js';
import { snakeCase } from '../../values/names.js';
import { formatPattern, type Path, parsePattern, WILDCARD } from '../../values/path.js';
import { impliedParameters } from './implied-parameters.js';

/** Only `true` passes. The words are read late, because a rule may set them as it runs. */
function judge(result: unknown, words: () => Rejection): Verdict | PromiseLike<Verdict> {
  if (isThenable(result)) return result.then((settled) => judge(settled, words));
  return (
    result === true || { ...words(), returned: typeof result === 'string' ? result : undefined }
  );
}

/** Whether a function may take `run`, its argument at this position. A rest parameter hides its length. */
export function mayTakeRun(body: unknown, position: number): boolean {
  return typeof body !== 'function' || body.length === 0 || body.length > position;
}

function traitsOf(details: RuleDetails | undefined, body: unknown, implicit = false) {
  return {
    slow: true as const,
    async: isAsyncFunction(body),
    implicit,
    handlesEmpty: implicit,
    signature: details ? details.params.join() : '[...values]',
    description: details?.description,
  };
}

function parametersAt(params: readonly string[], field: Field): (path: Path) => string[] {
  const readers = params.map((param) => {
    const pattern = parsePattern(param);
    const locate = locator(pattern, field.pattern);
    return (path: Path) => (pattern.includes(WILDCARD) ? formatPattern(locate(path)) : param);
  });
  return (path) => readers.map((read) => read(path));
}

/** A rule may change the list that it is given. */
const copierOf = (params: readonly string[]): (() => string[]) =>
  params.length === 0 ? () => [] : () => params.slice();

/** Gives what a user's rule gets besides its parameters. */
function argumentsOf(field: Field, takesRun: boolean) {
  const nameOf = attributeOf(field);
  return {
    attribute: (run: Check, path: Path): string => nameOf(field.shownPath(run, path)),
    show: field.valueView(),
    view: ruleRunFor(field, takesRun),
  };
}

/** `call` is a function, or the name of one of the validator's methods. */
function functionRule(
  body: unknown,
  call: Callable | string,
  { message, implicit, dependent }: Omit<Extension, 'extension'>,
): RuleDefinition {
  const details = detailsOf(body);
  const guard = parts.failCallbackGuard?.(body);
  return {
    ...traitsOf(details, body, implicit),
    readsData: mayTakeRun(body, 3),
    compile(params, field) {
      const { attribute, show, view } = argumentsOf(field, mayTakeRun(body, 3));
      const paramsAt = dependent ? parametersAt(params, field) : copierOf(params);
      const implied = impliedParameters(details, params.length, body);
      const words = (): Rejection => ({ message: message ?? details?.message, implied });
      const invoke = (value: unknown, run: Check, path: Path): unknown => {
        const name = attribute(run, path);
        const shown = show(value, run, path);
        const given = paramsAt(dependent ? field.shownPath(run, path) : path);
        if (typeof call !== 'string') return call(name, shown, given, view(run, path));
        return callMethod(field.validator ?? run.validator, call, [
          name,
          shown,
          given,
          view(run, path),
        ]);
      };
      const ask: typeof invoke = guard ? (...given) => guard(() => invoke(...given)) : invoke;
      return (value, run, path) => {
        const result = ask(value, run, path);
        return result === true || judge(result, words);
      };
    },
  };
}

/** `create` makes an instance for each value where it can, so that checks share no state. */
function objectRule(create: () => BaseRule, extension: Extension, count: number): RuleDefinition {
  const sample = create();
  const details = detailsOf(sample.constructor);
  // The defaults of a class say nothing about an instance that was given its own arguments.
  const source = extension.extension === sample ? undefined : extension.extension;
  const implied = impliedParameters(details, count, source, sample);
  const given = extension.message ?? details?.message;
  const usual = sample.message;
  const wordsOf = ({ message, messageParams }: BaseRule): Rejection => ({
    message: given ?? message,
    isBuilt: given === undefined && message !== usual,
    messageParams,
    implied,
  });
  return {
    ...traitsOf(details, sample.passes, extension.implicit || sample.implicit === true),
    readsData: mayTakeRun(sample.passes, 2),
    compile(_params, field) {
      const { attribute, show, view } = argumentsOf(field, mayTakeRun(sample.passes, 2));
      return (value, run, path) => {
        const rule = create();
        const result = rule.passes(attribute(run, path), show(value, run, path), view(run, path));
        return result === true || judge(result, () => wordsOf(rule));
      };
    },
  };
}

/** The definition for one use of a user's function, class, instance or method reference. */
export function customRule(
  name: string,
  params: readonly string[],
  given: Extension,
): RuleDefinition {
  const body = given.extension;
  if (isClassWith(body, 'passes') || (isClass(body) && body.prototype instanceof BaseRule)) {
    const details = detailsOf(body);
    if (details) checkArity(name, details.params.join(), params.length);
    return objectRule(() => Reflect.construct(body, params) as BaseRule, given, params.length);
  }
  if (hasMethod(body, 'passes')) {
    // An instance already has its parameters.
    return { ...objectRule(() => body as BaseRule, given, 0), signature: '[...values]' };
  }
  const call =
    toCallable(body, 'validate') ?? mistake(`The rule "${name}" is no function or rule class.`);
  return functionRule(body, call, given);
}

export function methodRule(method: string, body: unknown): RuleDefinition {
  return functionRule(body, method, {});
}

/** The name under which a rule with none of its own is reported. */
export function inferredName(rule: unknown): string {
  if (isMethodReference(rule)) return snakeCase(rule[1]);
  const { name } = typeof rule === 'function' ? rule : ((rule as object).constructor ?? Object);
  return name && name !== 'Object' ? snakeCase(name) : 'custom';
}

/** A function of a value that has passed all of its field's rules, as `refine` takes one. */
export function refinement(check: Callable): RuleDefinition {
  return {
    slow: true,
    costly: true,
    isLast: true,
    async: isAsyncFunction(check),
    readsData: mayTakeRun(check, 1),
    compile(_params, field) {
      const [show, view] = [field.valueView(), ruleRunFor(field, mayTakeRun(check, 1))];
      return (value, run, path) => {
        const result = value === null || check(show(value, run, path), view(run, path));
        return result === true || judge(result, () => ({}));
      };
    },
  };
}
