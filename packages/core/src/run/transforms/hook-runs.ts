import type { Rejection } from '../../language/rules/rule.js';
import type { Blueprint } from '../../plan/blueprint.js';
import { errorTemplateOf } from '../../plan/tree/error-template.js';
import type { Hook, HookContext, HookRejection } from '../../processing/hooks.js';
import { isIndex } from '../../values/containers.js';
import { overlaps, type Path, parsePath, parsePattern, WILDCARD } from '../../values/path.js';
import type { Refusal } from '../opened.js';
import type { Steps } from '../waiting.js';

/** Each message of a hook, with the field that it is about. */
function messagesOf(
  { returned, byField }: HookRejection,
  blueprint: Blueprint,
  data: object,
): [Rejection, Path][] {
  const isField = (name: string): boolean => {
    const [key = ''] = parsePath(name);
    return (
      Object.hasOwn(data, key) ||
      [...blueprint.written.keys()].some((field) => overlaps(parsePattern(field), [key]))
    );
  };
  // Any other object is no answer, and its texts are not for the client.
  if (byField?.every(([field]) => isField(field))) {
    const pathOf = (field: string): Path =>
      parsePath(field).map((key) => (isIndex(key) ? Number(key) : key));
    return byField.map(([field, message]) => [{ returned: message }, pathOf(field)]);
  }
  // A message key such as `user.required` says which field the error is about.
  const key = returned ?? '';
  const field = key.slice(0, Math.max(0, key.lastIndexOf('.')));
  const isAboutField =
    blueprint.written.has(field) && blueprint.vocabulary().byKey(key) !== undefined;
  return [[{ returned }, isAboutField ? parsePath(field) : []]];
}

/** Runs hooks until one refuses, and gives its errors. */
export function* runHooks(
  hooks: readonly Hook[],
  data: object,
  hookContext: HookContext,
  blueprint: Blueprint,
  excuses?: (verdict: Rejection, path: Path) => boolean,
): Steps<Refusal[] | undefined> {
  for (const hook of hooks) {
    const outcome = (yield hook.run(data, hookContext)) as HookRejection | undefined;
    const messages = outcome ? messagesOf(outcome, blueprint, data) : [];
    const refusals = messages
      .filter(([verdict, path]) => !excuses?.(verdict, path))
      .map(([verdict, path]) => {
        const pattern = path.map((key) => (typeof key === 'number' ? WILDCARD : key));
        return {
          errorTemplate: errorTemplateOf(blueprint, 'event', { pattern, rank: 0 }),
          verdict,
          path,
        };
      });
    if (refusals.length > 0) return refusals;
  }
  return undefined;
}
