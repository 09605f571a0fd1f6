import { within } from '../../errors/runtime-exception.js';
import type { EditedScene } from '../../language/scene-edits.js';
import type { AnyValidator } from '../../language/validator.js';
import { compileHooks, definedHook, type Hooks, readHooks } from '../../processing/hooks.js';
import type { Pattern } from '../../values/path.js';
import type { Blueprint } from '../blueprint.js';
import { verifyNames } from '../mistakes/field-names.js';
import { type Transform, transformsOf } from '../transforms/transforms.js';
import { type Entry, entriesOf, refinementsOf } from './entries.js';
import { Selection } from './selection.js';

const NO_HOOKS: Hooks = { before: [], after: [] };

export function hooksOf(blueprint: Blueprint, editedScenes: readonly EditedScene[]): Hooks {
  const { methods, fields } = blueprint;
  const afters = blueprint.once('afters', () => (fields.defined?.afters ?? []).map(definedHook));
  if (!fields.events && !editedScenes.some(({ hooks }) => hooks))
    return afters.length > 0 ? { before: [], after: afters } : NO_HOOKS;
  const global = blueprint.once('events', () => readHooks(methods, 'event', fields.events));
  const uses = [...global, ...editedScenes.flatMap(({ hooks = [] }) => hooks)];
  const eventsFirst = !editedScenes.some((scene) => scene.eventsFirst === false);
  const { before, after } = compileHooks(methods, uses, eventsFirst);
  return { before, after: [...afters, ...after] };
}

/** A scene as far as it is settled: for all data, or by the scene methods of one check. */
export interface Settled {
  readonly editedScenes: readonly EditedScene[];
  /** False while a selector method has yet to add fields. */
  readonly isFinal: boolean;
  readonly transforms: readonly Transform[];
  readonly hooks: Hooks;
}

const serials = new WeakMap<AnyValidator, number>();
let validators = 0;

function serialOf(validator: AnyValidator): number {
  if (!serials.has(validator)) serials.set(validator, validators++);
  return serials.get(validator) as number;
}

/** What one validator declares for one scene. It keeps nothing that belongs to a check. */
export class SceneRules {
  /** Tells it from another validator or scene at the same place, in every plan of a check. */
  readonly id: string;
  readonly selection: Selection;
  readonly entries: readonly Entry[];
  readonly refinements: readonly Entry[];
  readonly transforms: readonly Transform[];
  readonly isFinal: boolean;
  /** Something looks at the output before it is cast. */
  readonly showsOutput: boolean;
  /** The fields that `confirmed:field` names, each with the field that has the rule. */
  readonly namedTwins: readonly { readonly pattern: Pattern; readonly twin: string }[];

  /** `validator` is given for a nested validator; the outermost is the one of each check. */
  constructor(
    readonly blueprint: Blueprint,
    readonly validator: AnyValidator | undefined,
    { editedScenes, isFinal, transforms, hooks }: Settled,
  ) {
    this.id = `${validator ? serialOf(validator) : ''} ${editedScenes[0]?.name}`;
    this.selection = new Selection(editedScenes);
    const { edits } = this.selection;
    this.entries = entriesOf(blueprint, edits);
    within(`${blueprint.name}, scene "${editedScenes[0]?.name}"`, () =>
      verifyNames(blueprint, this.entries, edits),
    );
    this.refinements = refinementsOf(blueprint, this.entries);
    this.transforms = transformsOf(blueprint, validator, this.entries, transforms);
    this.namedTwins = this.entries.flatMap(({ pattern, knownCalls }) =>
      knownCalls.flatMap(({ rule, params: [twin] }) =>
        rule.confirms && twin && this.selection.selects(pattern) ? [{ pattern, twin }] : [],
      ),
    );
    this.isFinal = isFinal;
    this.showsOutput = !isFinal || hooks.after.length > 0;
  }
}
