import type { Rejection } from '../../language/rules/rule.js';
import type { Blueprint } from '../../plan/blueprint.js';
import { errorTemplateOf } from '../../plan/tree/error-template.js';
import type { Hook, HookContext } from '../../processing/hooks.js';
import { type Path, parsePath } from '../../values/path.js';
import type { Refusal } from '../opened.js';
import type { Steps } from '../waiting.js';

/** Runs hooks until one refuses. */
export function* runHooks(
  hooks: readonly Hook[],
  data: object,
  hookContext: HookContext,
  blueprint: Blueprint,
  excuses?: (verdict: Rejection, path: Path) => boolean,
): Steps<Refusal | undefined> {
  for (const hook of hooks) {
    const verdict = (yield hook.run(data, hookContext)) as Rejection | undefined;
    if (!verdict) continue;
    // A message key such as `user.required` says which field the error is about.
    const key = verdict.returned ?? '';
    const field = key.slice(0, Math.max(0, key.lastIndexOf('.')));
    const isAboutField =
      blueprint.written.has(field) && blueprint.vocabulary().byKey(key) !== undefined;
    const path = isAboutField ? parsePath(field) : [];
    if (excuses?.(verdict, path)) continue;
    return {
      errorTemplate: errorTemplateOf(blueprint, 'event', { pattern: path, rank: 0 }),
      verdict,
      path,
    };
  }
  return undefined;
}
