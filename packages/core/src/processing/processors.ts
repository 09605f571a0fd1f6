import type { DataAttribute } from '../language/markers.js';
import type { SceneDraft } from '../language/scene-builder.js';
import type { Blueprint } from '../plan/blueprint.js';
import type { Entry } from '../plan/step.js';
import type { Run } from '../run/run.js';
import type { Steps } from '../run/waiting.js';
import { Budget } from '../values/budget.js';
import { isThenable } from '../values/callables.js';
import type { Container } from '../values/containers.js';
import { Draft } from '../values/draft.js';
import {
  expandPattern,
  joinPath,
  overlaps,
  type Pattern,
  parsePattern,
  valueAt,
} from '../values/path.js';
import { CONDITIONS, READERS } from './forms.js';
import { compileOperation, type Operation } from './operation.js';

export type ProcessorKind = 'defaults' | 'preprocessors' | 'filters' | 'postprocessors';

export interface Processor {
  readonly pattern: Pattern;
  readonly conditions: readonly symbol[];
  readonly operation: Operation;
  /** The value that it sets, if that is fixed. */
  readonly literal: { readonly value: unknown } | undefined;
}

function compile(
  blueprint: Blueprint,
  kind: ProcessorKind,
  field: string,
  written: unknown,
): Processor[] {
  if (written === null || written === undefined) return [];
  const pattern = parsePattern(field);
  return READERS[kind](written).map((spec) => {
    const { operation, isLiteral } = blueprint.at(field, () => compileOperation(blueprint, spec));
    const literal = isLiteral ? { value: spec.subject } : undefined;
    return { pattern, conditions: spec.conditions, operation, literal };
  });
}

/** Compiled once for each check at most, so that a further scene can tell what has already run. */
const compiledEdits = new WeakMap<object, Processor[]>();

/** A scene's processors for a field replace the class's; its long forms add up, its short ones do not. */
function processorsOf(
  blueprint: Blueprint,
  drafts: readonly SceneDraft[],
  kind: ProcessorKind,
): Processor[] {
  const declared = blueprint.once(kind, () =>
    Object.entries(blueprint.fields[kind] ?? {}).map(
      ([field, written]) => [field, compile(blueprint, kind, field, written)] as const,
    ),
  );
  const own = new Map<string, Processor[]>();
  for (const edit of drafts.flatMap(({ processors = [] }) => processors)) {
    if (edit.kind !== kind) continue;
    const added = compiledEdits.get(edit) ?? compile(blueprint, kind, edit.field, edit.spec);
    compiledEdits.set(edit, added);
    const addsUp = kind.endsWith('processors') && added.length > 0;
    own.set(edit.field, [...((addsUp && own.get(edit.field)) || []), ...added]);
  }
  return [...new Map([...declared, ...own]).values()].flat();
}

/** The processors that touch one of the scene's fields. */
export function planProcessors(
  blueprint: Blueprint,
  drafts: readonly SceneDraft[],
  entries: readonly Entry[],
  kinds: readonly ProcessorKind[],
): Processor[] {
  return kinds
    .flatMap((kind) => processorsOf(blueprint, drafts, kind))
    .filter(({ pattern }) => touches(pattern, entries));
}

/** A declared parent brings the fields under it only where it keeps them all. */
export function touches(pattern: Pattern, entries: readonly Entry[]): boolean {
  const related = entries.filter((entry) => overlaps(pattern, entry.pattern));
  const isLeaf = (parent: Entry): boolean =>
    !entries.some(
      (entry) =>
        entry.pattern.length > parent.pattern.length && overlaps(parent.pattern, entry.pattern),
    );
  return related.some((entry) => entry.pattern.length >= pattern.length || isLeaf(entry));
}

/** Gives the processed data; `data` itself is unchanged. */
export function* applyProcessors(
  processors: readonly Processor[],
  data: Container,
  original: unknown,
  run: Run,
): Steps<Container> {
  const draft = new Draft(data);
  for (const { pattern, conditions, operation } of processors) {
    for (const path of expandPattern(draft.data, pattern, new Budget(run.limits))) {
      const value = valueAt(draft.data, path);
      if (!conditions.every((condition) => CONDITIONS.get(condition)?.(value))) continue;
      const flags: DataAttribute = { deleteField: false, context: run.context };
      const outcome = operation([value, joinPath(path), original, flags], run);
      const result = isThenable(outcome) ? yield outcome : outcome;
      draft.set(path, flags.deleteField ? undefined : result);
    }
  }
  return draft.data;
}
