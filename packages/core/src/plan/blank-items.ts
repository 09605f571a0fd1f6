import type { Field, Test } from '../language/rule.js';
import { isPlainContainer } from '../values/containers.js';
import { isWhiteSpace } from '../values/text.js';
import type { Outline } from './outline.js';

const KEEPS_OR_REFUSES = /^(?:string|nullable|required)$/;

/** Whether a blank that is sent for one of its children is left out of the output. */
export function dropsBlanks({ each, named, nestings }: Outline, { dialect }: Field): boolean {
  const drops = (child: Outline | undefined): boolean =>
    child?.isChecked === true && !child.calls.some(({ name }) => KEEPS_OR_REFUSES.test(name));
  return dialect.readsBlanks && nestings.length === 0 && [each, ...named.values()].some(drops);
}

export function holdsBlank(value: unknown): boolean {
  if (!isPlainContainer(value)) return false;
  const items = Array.isArray(value) ? value : Object.values(value);
  return items.some((item) => typeof item === 'string' && isWhiteSpace(item));
}

/** Blanks that will be dropped make up no count, and stand for no key. */
export function withoutBlanksToo(test: Test, field: Field): Test {
  return (value, run, path) => {
    const verdict = test(value, run, path);
    return verdict === true && holdsBlank(value)
      ? test(field.delivered(value), run, path)
      : verdict;
  };
}
