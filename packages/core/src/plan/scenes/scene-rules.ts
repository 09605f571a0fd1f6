import { within } from '../../errors/runtime-exception.js';
import type { SceneDraft } from '../../language/scene-edits.js';
import type { Owner } from '../../language/validator.js';
import { compileHooks, type Hooks, readHooks } from '../../processing/hooks.js';
import type { Pattern } from '../../values/path.js';
import type { Blueprint } from '../blueprint.js';
import { verifyNames } from '../mistakes/field-names.js';
import { type Change, changesOf } from '../transforms/transforms.js';
import { type Entry, entriesOf } from './entries.js';
import { Selection } from './selection.js';

const NO_HOOKS: Hooks = { before: [], after: [] };

export function hooksOf(blueprint: Blueprint, drafts: readonly SceneDraft[]): Hooks {
  const { methods, fields } = blueprint;
  if (!fields.events && !drafts.some(({ hooks }) => hooks)) return NO_HOOKS;
  const global = blueprint.once('events', () => readHooks(methods, 'event', fields.events));
  const uses = [...global, ...drafts.flatMap(({ hooks = [] }) => hooks)];
  return compileHooks(methods, uses, !drafts.some(({ eventsFirst }) => eventsFirst === false));
}

/** A scene as far as it is settled: for all data, or by the scene methods of one check. */
export interface Settled {
  readonly drafts: readonly SceneDraft[];
  /** False while a selector method has yet to add fields. */
  readonly isFinal: boolean;
  readonly changes: readonly Change[];
  readonly hooks: Hooks;
}

const serials = new WeakMap<Owner, number>();
let owners = 0;

function serialOf(owner: Owner): number {
  if (!serials.has(owner)) serials.set(owner, owners++);
  return serials.get(owner) as number;
}

/** What one validator declares for one scene. It keeps nothing that belongs to a check. */
export class Scope {
  /** Tells it from another validator or scene at the same place, in every plan of a check. */
  readonly id: string;
  readonly selection: Selection;
  readonly entries: readonly Entry[];
  readonly changes: readonly Change[];
  readonly isFinal: boolean;
  /** Something looks at the output before it is cast. */
  readonly showsOutput: boolean;
  /** The fields that `confirmed:field` names, each with the field that has the rule. */
  readonly namedTwins: readonly { readonly pattern: Pattern; readonly twin: string }[];

  /** `owner` is given for a nested validator; the outermost is the one of each check. */
  constructor(
    readonly blueprint: Blueprint,
    readonly owner: Owner | undefined,
    { drafts, isFinal, changes, hooks }: Settled,
  ) {
    this.id = `${owner ? serialOf(owner) : ''} ${drafts[0]?.name}`;
    this.selection = new Selection(drafts);
    const { edits } = this.selection;
    this.entries = entriesOf(blueprint, edits);
    within(`${blueprint.name}, scene "${drafts[0]?.name}"`, () =>
      verifyNames(blueprint, this.entries, edits),
    );
    this.changes = changesOf(blueprint, owner, this.entries, changes);
    this.namedTwins = this.entries.flatMap(({ pattern, knownCalls }) =>
      knownCalls.flatMap(({ name, params: [twin] }) =>
        name === 'confirmed' && twin && this.selection.selects(pattern) ? [{ pattern, twin }] : [],
      ),
    );
    this.isFinal = isFinal;
    this.showsOutput = !isFinal || hooks.after.length > 0;
  }
}
