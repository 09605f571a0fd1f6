import { mistake } from '../errors/runtime-exception.js';
import { BaseRule, type Extension, ruleRun } from '../language/custom-rule.js';
import { checkArity } from '../language/parameters.js';
import type { Field, Rejection, RuleDefinition, Verdict } from '../language/rule.js';
import { detailsOf, type RuleDetails } from '../language/rule-info.js';
import type { Run } from '../run/run.js';
import {
  callMethod,
  hasMethod,
  isAsyncFunction,
  isClass,
  isClassWith,
  isMethodReference,
  isThenable,
  toCallable,
} from '../values/callables.js';
import { snakeCase } from '../values/names.js';
import { formatPattern, joinPath, type Path, parsePattern, WILDCARD } from '../values/path.js';
import { locator } from './reference.js';

/** Only `true` passes. The words are read late, because a rule may set them as it runs. */
function judge(result: unknown, words: () => Rejection): Verdict | PromiseLike<Verdict> {
  if (isThenable(result)) return result.then((settled) => judge(settled, words));
  return (
    result === true || { ...words(), returned: typeof result === 'string' ? result : undefined }
  );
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

function functionRule(
  body: unknown,
  invoke: (args: unknown[], run: Run) => unknown,
  { message, implicit, dependent }: Omit<Extension, 'extension'>,
): RuleDefinition {
  const details = detailsOf(body);
  return {
    ...traitsOf(details, body, implicit),
    compile(params, field) {
      const paramsAt = dependent ? parametersAt(params, field) : () => [...params];
      return (value, run, path) =>
        judge(invoke([joinPath(path), value, paramsAt(path), ruleRun(run)], run), () => ({
          message: message ?? details?.message,
          value,
        }));
    },
  };
}

/** `create` makes an instance for each value where it can, so that checks share no state. */
function objectRule(
  create: () => BaseRule,
  extension: Omit<Extension, 'extension'>,
): RuleDefinition {
  const sample = create();
  const details = detailsOf(sample.constructor);
  return {
    ...traitsOf(details, sample.passes, extension.implicit || sample.implicit === true),
    compile: () => (value, run, path) => {
      const rule = create();
      return judge(rule.passes(joinPath(path), value, ruleRun(run)), () => ({
        message: extension.message ?? details?.message ?? rule.message,
        messageParams: rule.messageParams,
        value,
      }));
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
    return objectRule(() => Reflect.construct(body, params) as BaseRule, given);
  }
  if (hasMethod(body, 'passes')) {
    // An instance already has its parameters.
    return { ...objectRule(() => body as BaseRule, given), signature: '[...values]' };
  }
  const call =
    toCallable(body, 'validate') ?? mistake(`The rule "${name}" is no function or rule class.`);
  return functionRule(body, (args) => call(...args), given);
}

export function methodRule(method: string, body: unknown): RuleDefinition {
  return functionRule(body, (args, run) => callMethod(run.owner, method, args), {});
}

/** The name under which a rule with none of its own is reported. */
export function inferredName(rule: unknown): string {
  if (isMethodReference(rule)) return snakeCase(rule[1]);
  const { name } = typeof rule === 'function' ? rule : (rule as object).constructor;
  return name && name !== 'Object' ? snakeCase(name) : 'custom';
}
