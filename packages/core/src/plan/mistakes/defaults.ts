import { mistake } from '../../errors/runtime-exception.js';
import { type Check, PENDING } from '../../language/check.js';
import { Budget, type Limits } from '../../language/limits.js';
import { compileProcessors } from '../../processing/processors.js';
import { overlaps, type Path, parsePattern } from '../../values/path.js';
import { isWhiteSpace } from '../../values/text.js';
import type { Blueprint } from '../blueprint.js';
import type { Entry } from '../scenes/entries.js';
import type { FieldNode } from '../tree/field-node.js';
import type { Step } from '../tree/step.js';

/** The default as the rules will see it, if that is known without data. */
function constantDefault({ fields, methods, dialect }: Blueprint, entry: Entry): unknown {
  const { field, pattern } = entry;
  const { defaults = {}, preprocessors = {} } = fields;
  if (!Object.hasOwn(defaults, field)) return undefined;
  const others = [
    ...Object.keys(defaults).filter((key) => parsePattern(key).length > pattern.length),
    ...Object.keys(preprocessors),
  ];
  if (others.some((key) => overlaps(parsePattern(key), pattern))) return undefined;
  const place = { pattern, validator: undefined, methods, dialect, isDefined: true };
  const value = compileProcessors('defaults', defaults[field], place)[0]?.literal?.value;
  return value === null || (typeof value === 'string' && isWhiteSpace(value)) ? undefined : value;
}

/** A check with no data, for the rules that look at nothing but their value. */
function emptyCheck(limits: Limits): Check {
  return {
    data: {},
    original: {},
    context: undefined,
    locale: undefined,
    validator: {},
    params: undefined,
    limits,
    budget: new Budget(limits),
    hasDroppedBlank: false,
    keepVerdicts: () => {},
    watch: () => undefined,
    converted: (value) => value,
    readAgain: (value) => value,
    attempt: () => ({ success: true }),
    isFromSchema: () => false,
    asSent: (value) => value,
    hasExcluded: () => false,
    recall: () => undefined,
    isOnePass: false,
    ask: () => PENDING,
    slot: (_key, create) => create(),
    pathAsSent: (path) => path,
    isBooleanElsewhere: () => false,
  };
}

function refuses(
  { call, test, isSlow, reads, field }: Step,
  value: unknown,
  limits: Limits,
): boolean {
  // An unticked box is meant to fail `accepted`.
  const { isRelative, hasAlternatives, checkbox } = call.rule;
  if (isSlow || reads.length > 0 || isRelative || hasAlternatives || checkbox) return false;
  const path: Path = field.pattern.map((key) => (typeof key === 'string' ? key : 0));
  return test(value, emptyCheck(limits), path) === false;
}

/** In a definition, a default must pass its own field's rules: a client could not mend that error. */
export function verifyDefaults({ outline, steps }: FieldNode): void {
  for (const { sceneRules, entries, isHere } of outline.contributions) {
    const { blueprint } = sceneRules;
    const { defined, defaults } = blueprint.fields;
    if (!defined || !defaults || steps.some(({ excludes }) => excludes)) continue;
    for (const entry of entries.filter(isHere)) {
      const value = constantDefault(blueprint, entry);
      if (value === undefined) continue;
      const own = blueprint.callsOf(entry.field) ?? [];
      const step = steps.find(
        (one) => own.includes(one.call) && refuses(one, value, blueprint.settings.limits),
      );
      if (!step) continue;
      blueprint.at(entry.field, () =>
        mistake(`Its default does not pass its own rule "${step.call.name}".`),
      );
    }
  }
}

declare module '../../errors/left-out.js' {
  interface OptionalParts {
    verifyDefaults: typeof verifyDefaults;
  }
}
