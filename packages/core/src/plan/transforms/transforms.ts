import type { RuleCall } from '../../language/rules/rule.js';
import { hasTrait } from '../../language/rules/traits.js';
import type { EditedScene, ProcessorKind } from '../../language/scene-edits.js';
import type { AnyValidator } from '../../language/validator.js';
import type { Action } from '../../processing/action.js';
import { compileCasts } from '../../processing/casts.js';
import { compileProcessors, NULL_DEFAULT } from '../../processing/processors.js';
import { CONFIRMATION_SUFFIX } from '../../rules/comparing/matching.js';
import { impliedCast } from '../../rules/types/scalars.js';
import { listOf } from '../../values/containers.js';
import { formatPattern, matches, type Pattern, parsePattern } from '../../values/path.js';
import type { Blueprint } from '../blueprint.js';
import type { Entry } from '../scenes/entries.js';

/** What one key of `defaults`, `casts` or their kin does to the values that it matches. */
export interface Transform {
  readonly kind: ProcessorKind | 'casts';
  readonly field: string;
  readonly pattern: Pattern;
  /** The same in every plan of a check. */
  readonly id: string;
  /** Absent for a cast, which depends on the value's rules, and where each check brings its own. */
  readonly actions?: readonly Action[] | undefined;
  readonly decodes?: boolean;
  readonly cast?: unknown;
  /** It comes from `autoCast`. */
  readonly isImplied?: boolean;
  /** It is the preprocessor of the field that this one confirms, and runs only if this one is there. */
  readonly isForTwin?: boolean;
}

const KINDS = ['defaults', 'preprocessors', 'filters', 'postprocessors'] as const;
const NONE: readonly Transform[] = [];

function processorTransform(
  blueprint: Blueprint,
  validator: AnyValidator | undefined,
  { kind, field, spec }: { kind: ProcessorKind; field: string; spec: unknown },
  source: string,
): Transform {
  const { methods, dialect, serial } = blueprint;
  const pattern = parsePattern(field);
  const place = {
    pattern,
    validator,
    methods,
    dialect,
    isDefined: Boolean(blueprint.fields.defined),
  };
  // Elsewhere `null` cancels a default, and says that there is none.
  const isNullDefault =
    kind === 'defaults' &&
    spec === null &&
    source === '' &&
    blueprint.fields.defined &&
    hasTrait(blueprint.callsOf(field) ?? [], 'allowsNull');
  const actions = isNullDefault
    ? [NULL_DEFAULT]
    : blueprint.at(field, () => compileProcessors(kind, spec, place));
  const decodes = actions.some((action) => action.decodes);
  return { kind, field, pattern, id: `${serial} ${kind} ${field} ${source}`, actions, decodes };
}

/** The processors that scene methods set. One with no action cancels those before it. */
export function sceneTransforms(
  blueprint: Blueprint,
  validator: AnyValidator | undefined,
  editedScenes: readonly EditedScene[],
): readonly Transform[] {
  if (!editedScenes.some(({ processors }) => processors)) return NONE;
  return editedScenes
    .flatMap(({ processors = [] }) => processors)
    .map((edit, at) => processorTransform(blueprint, validator, edit, String(at)));
}

/** A scene's processors for a field replace the class's; its long forms add up, its short ones do not. */
function processorsOf(
  blueprint: Blueprint,
  validator: AnyValidator | undefined,
  kind: ProcessorKind,
  set: readonly Transform[],
): Transform[] {
  if (!blueprint.fields[kind] && set.length === 0) return [];
  const declared = Object.entries(blueprint.fields[kind] ?? {}).map(
    ([field, spec]) =>
      [field, [processorTransform(blueprint, validator, { kind, field, spec }, '')]] as const,
  );
  const own = new Map<string, readonly Transform[]>();
  for (const transform of set.filter((one) => one.kind === kind)) {
    const addsUp = kind.endsWith('processors') && transform.actions?.length !== 0;
    own.set(transform.field, [...((addsUp && own.get(transform.field)) || []), transform]);
  }
  const all = [...new Map<string, readonly Transform[]>([...declared, ...own]).values()];
  return all.flat().filter(({ actions }) => actions?.length !== 0);
}

function castsOf(blueprint: Blueprint, entries: readonly Entry[]): Transform[] {
  const { casts = {}, autoCast } = blueprint.fields;
  const transform = (field: string, cast: unknown, isImplied: boolean): Transform => {
    const pattern = parsePattern(field);
    // A wrong name is a mistake in every scene.
    blueprint.at(field, () =>
      compileCasts(cast, [], { pattern, validator: undefined, dialect: blueprint.dialect }),
    );
    const decodes = listOf(cast).some((one) =>
      /^(?:array|object|collection)$/.test(typeof one === 'string' ? one : ''),
    );
    const id = `${blueprint.serial} casts ${field}`;
    return { kind: 'casts', field, pattern, id, cast, decodes, isImplied };
  };
  const implied = (autoCast ? entries : []).flatMap(({ field, knownCalls }) => {
    const cast = impliedCast(knownCalls);
    return cast ? [transform(field, cast, true)] : [];
  });
  return [
    ...implied,
    ...Object.entries(casts).map(([field, cast]) => transform(field, cast, false)),
  ];
}

/** The field beside this one that `confirmed` compares it with. */
function twinPattern(pattern: Pattern, calls: readonly RuleCall[]): Pattern | undefined {
  const [call, last] = [calls.find(({ rule }) => rule.confirms), pattern.at(-1)];
  if (!call || typeof last !== 'string') return undefined;
  const [named] = call.params;
  const twin = named ? parsePattern(named) : pattern.with(-1, last + CONFIRMATION_SUFFIX);
  return matches(twin.slice(0, -1), pattern.slice(0, -1)) ? twin : undefined;
}

/** A field that confirms another is preprocessed as that one is, unless it has preprocessors of its own. */
function twinTransforms(entries: readonly Entry[], transforms: readonly Transform[]): Transform[] {
  const early = transforms.filter(({ kind }) => kind === 'preprocessors');
  return (early.length > 0 ? entries : []).flatMap(({ pattern, knownCalls }) => {
    const twin = twinPattern(pattern, knownCalls);
    if (!twin || early.some((transform) => transform.field === formatPattern(twin))) return [];
    return early
      .filter(
        (transform) => matches(transform.pattern, pattern) && !matches(transform.pattern, twin),
      )
      .map((transform) => ({ ...transform, pattern: twin, isForTwin: true }));
  });
}

/** All of a validator's changes, each kind in the order in which it is written. */
export function transformsOf(
  blueprint: Blueprint,
  validator: AnyValidator | undefined,
  entries: readonly Entry[],
  set: readonly Transform[],
): Transform[] {
  const processors = KINDS.flatMap((kind) => processorsOf(blueprint, validator, kind, set));
  return [...processors, ...twinTransforms(entries, processors), ...castsOf(blueprint, entries)];
}
