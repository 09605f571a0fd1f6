import type { ErrorBag, Issue } from '../errors/error-bag.js';
import { type ExceptionClass, ValidateException } from '../errors/validate-exception.js';
import type { Exceptions } from '../language/fields.js';
import { ruleKey } from '../language/rules/rule-names.js';
import { config } from '../language/settings.js';
import { listOf } from '../values/containers.js';
import { covers, matches, parsePattern } from '../values/path.js';

/** `'age'` names a field and all under it; `'age.required'` one of its rules. */
function names(target: string, { path, rule }: Issue): boolean {
  const pattern = parsePattern(target);
  const isRule = ruleKey(String(pattern.at(-1))) === ruleKey(rule);
  return covers(pattern, path) || (isRule && matches(pattern.slice(0, -1), path));
}

/** The first error decides: the validator's own choice, else the route's, else the configured one. */
export function exceptionFor(
  errors: ErrorBag,
  own: Exceptions | undefined,
  route?: ExceptionClass,
): Error {
  const first = errors.issues[0] as Issue;
  const chosen =
    typeof own === 'function'
      ? own
      : own?.find(([, targets]) =>
          listOf(targets as string).some((target) => names(target, first)),
        )?.[0];
  const Exception =
    (chosen as ExceptionClass | undefined) ??
    route ??
    config.current.exception ??
    ValidateException;
  return new Exception(first.message, errors);
}
