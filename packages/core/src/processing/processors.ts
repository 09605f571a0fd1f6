import type { SceneDraft } from '../definition/scene-builder.js';
import type { Blueprint } from '../plan/blueprint.js';
import type { Entry } from '../plan/step.js';
import { Budget } from '../run/budget.js';
import type { Run } from '../run/run.js';
import type { Steps } from '../run/waiting.js';
import { isMethodReference, isThenable } from '../values/callables.js';
import { type Container, isPlainObject, listOf } from '../values/containers.js';
import { Draft } from '../values/draft.js';
import { hasValue } from '../values/emptiness.js';
import {
  expandPattern,
  joinPath,
  overlaps,
  type Pattern,
  parsePattern,
  valueAt,
} from '../values/path.js';
import {
  type DataAttribute,
  ProcessorExecCond,
  ProcessorOptions,
  ProcessorValueType,
} from './markers.js';
import { compileOperation, type Operation, type OperationSpec } from './operation.js';

export type ProcessorKind = 'defaults' | 'preprocessors' | 'filters' | 'postprocessors';

export interface Processor {
  readonly pattern: Pattern;
  readonly conditions: readonly symbol[];
  readonly operation: Operation;
  /** The value that it sets, if that is fixed. */
  readonly literal: { readonly value: unknown } | undefined;
}

const { ALWAYS, WHEN_EMPTY, WHEN_NOT_EMPTY, WHEN_EXIST, WHEN_NOT_EXIST } = ProcessorExecCond;
const { AUTO, VALUE } = ProcessorValueType;

const CONDITIONS = new Map<unknown, (value: unknown) => boolean>([
  [ALWAYS, () => true],
  [WHEN_EMPTY, (value) => !hasValue(value)],
  [WHEN_NOT_EMPTY, hasValue],
  [WHEN_EXIST, (value) => value !== undefined],
  [WHEN_NOT_EXIST, (value) => value === undefined],
]);

type Spec = OperationSpec & { readonly conditions: readonly symbol[] };

function readProcessor(written: unknown): Spec[] {
  const items = isMethodReference(written) ? [written] : listOf(written);
  if (items.includes(ProcessorOptions.MULTIPLE)) {
    return items.filter((item) => item !== ProcessorOptions.MULTIPLE).flatMap(readProcessor);
  }
  const types: unknown[] = Object.values(ProcessorValueType);
  const conditions = items.filter((item) => CONDITIONS.has(item)) as symbol[];
  const rest = items.filter((item) => !CONDITIONS.has(item) && !types.includes(item));
  if (rest.length === 0 || rest.includes(ProcessorOptions.VALUE_IS_ARRAY)) {
    const subject = rest.filter((item) => item !== ProcessorOptions.VALUE_IS_ARRAY);
    return [{ subject, args: [], type: VALUE, conditions }];
  }
  const type = (items.find((item) => types.includes(item)) as symbol | undefined) ?? AUTO;
  return [{ subject: rest[0], args: rest.slice(1), type, conditions }];
}

function readDefault(written: unknown): Spec[] {
  const isLong = isPlainObject(written) && Object.keys(written).sort().join() === 'any,value';
  const { value, any } = isLong ? written : { value: written, any: false };
  return [
    {
      subject: value,
      args: [],
      type: AUTO,
      shortForm: 'default',
      conditions: any ? [] : [WHEN_EMPTY],
    },
  ];
}

function readFilters(written: unknown): Spec[] {
  return (isMethodReference(written) ? [written] : listOf(written)).map((subject) => ({
    subject,
    args: [],
    type: AUTO,
    shortForm: 'filter',
    conditions: [WHEN_EXIST],
  }));
}

const READERS = {
  defaults: readDefault,
  preprocessors: readProcessor,
  filters: readFilters,
  postprocessors: readProcessor,
};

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
