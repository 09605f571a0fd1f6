import type { RuleCall } from '../../language/rules/rule.js';
import { declaresType, hasTrait } from '../../language/rules/traits.js';
import { Fork, innermostOfAll, insideOf } from '../../plan/site.js';
import { transformsAt } from '../../plan/tree/declaration.js';
import type { Outline } from '../../plan/tree/outline.js';
import { twinsOf } from '../../plan/tree/twins.js';
import { typesTakenBy } from '../../rules/custom/standard-schema.js';
import { declaresList, listedKeys, takesList } from '../../rules/types/containers.js';

/** The branch for a tag as it was sent, or as a constant default or built-in preprocessor makes it. */
function branchFor(fork: Fork, sent: unknown): Outline {
  const branch = fork.pick({ [fork.key]: sent });
  if (branch !== fork.otherwise) return branch;
  const place = fork.otherwise.at(fork.key);
  const transforms = [...transformsAt(place, 'defaults'), ...transformsAt(place, 'preprocessors')];
  let tag = sent;
  for (const { conditions, isUsers, apply } of transforms.flatMap(({ actions = [] }) => actions)) {
    if (!conditions.every((holds) => holds(tag))) continue;
    // It needs the check, which has not begun.
    if (isUsers || apply.length > 1) return branch;
    tag = (apply as (value: unknown) => unknown)(tag);
  }
  return fork.pick({ [fork.key]: tag });
}

function isContainerSchema({ rule, payload }: RuleCall): boolean {
  const types = rule.replaces ? typesTakenBy(payload) : [];
  return types.length > 0 && types.every((type) => type === 'object' || type === 'array');
}

const known = new WeakMap<Outline, TextField>();

/** How text is read for one place. Stacked validators each bring an outline, and agree on one reading. */
export class TextField {
  readonly isBoolean: boolean;
  /** It is a yes or a no, as a checkbox sends. */
  readonly isCheckbox: boolean;
  /** Its checkbox may stand for a no. */
  readonly isOptOut: boolean;
  /** It can only be a list, so its indexes are positions and never ids. */
  readonly isExplicitList: boolean;
  readonly isList: boolean;
  readonly isRecord: boolean;
  readonly isScalar: boolean;
  /** Its value is an object with declared keys. */
  readonly isStructured: boolean;
  readonly isFile: boolean;
  /** It is declared as text. */
  readonly isText: boolean;
  /** It is text that may itself be JSON. */
  readonly isEncodedText: boolean;
  readonly splitsAtCommas: boolean;
  /** Its preprocessors get text as text. */
  readonly isPreprocessed: boolean;
  readonly #children = new Map<string | undefined, TextField | undefined>();
  readonly #joined = new WeakMap<Outline, TextField>();
  #takesJson: boolean | undefined;
  #twins: Map<string, Outline | undefined> | undefined;

  constructor(readonly outlines: readonly Outline[]) {
    const calls = outlines.flatMap((outline) => outline.calls);
    const hasEach = outlines.some(({ each }) => each);
    const isNested = outlines.some(({ nestings }) => nestings.length > 0);
    const hasNames = outlines.some(({ named }) => named.size > 0);
    const isOpenArray = (call: RuleCall): boolean =>
      takesList(call) && listedKeys(call).length === 0;
    this.isBoolean = declaresType(calls, 'boolean');
    this.isOptOut = calls.some(({ rule }) => rule.checkbox === 'no');
    this.isCheckbox = this.isBoolean || hasTrait(calls, 'checkbox');
    this.isRecord = declaresType(calls, 'object');
    this.isExplicitList =
      calls.some(declaresList) ||
      (!this.isRecord &&
        outlines.some(({ each }) => each?.sceneRules.blueprint.dialect.exactContainers));
    this.isList =
      !this.isRecord &&
      (hasEach || this.isExplicitList || (!hasNames && !isNested && calls.some(isOpenArray)));
    this.isFile = calls.some(({ rule }) => rule.type === 'file');
    this.isEncodedText = hasTrait(calls, 'takesEncodedText');
    this.isText = this.isEncodedText || hasTrait(calls, 'keepsText');
    this.isStructured = !this.isList && (isNested || hasNames || this.isRecord) && !this.isText;
    this.isScalar =
      !(hasEach || hasNames || isNested) &&
      calls.length > 0 &&
      !calls.some(({ rule }) => rule.replaces || rule.takesContainer);
    this.splitsAtCommas = calls.some(({ rule, params }) => rule.splitsAtCommas?.(params));
    this.isPreprocessed =
      outlines[0]?.isKept === true && transformsAt(outlines[0], 'preprocessors').length > 0;
  }

  /** It is declared as a list or an object. Worked out at first need, since it may ask a schema. */
  get takesJson(): boolean {
    this.#takesJson ??=
      !(this.isText || this.isFile) &&
      (this.isList || this.isStructured || this.#has(takesList) || this.#has(isContainerSchema));
    return this.#takesJson;
  }

  /** It is a number, a boolean, a file, a list or an object. */
  get isNeverText(): boolean {
    const isNumber = !this.isText && this.#has(({ rule }) => rule.numeric === true);
    return isNumber || this.isBoolean || this.isFile || this.takesJson;
  }

  #has(test: (call: RuleCall) => boolean): boolean {
    return this.outlines.some(({ calls }) => calls.some(test));
  }

  static of(outline: Outline): TextField {
    let field = known.get(outline);
    if (!field) {
      field = new TextField([outline]);
      known.set(outline, field);
    }
    return field;
  }

  /** One reading for this field's rules and another validator's. */
  with(other: Outline): TextField {
    const field = this.#joined.get(other) ?? new TextField([...this.outlines, other]);
    this.#joined.set(other, field);
    return field;
  }

  /** The field that has the children, inside any nested validators. `tagOf` reads a union's tag. */
  inside(tagOf: (key: string) => unknown): TextField {
    if (this.outlines.every(({ nestings }) => nestings.length === 0)) return this;
    const entered = this.outlines.map((outline) => {
      if (outline.nestings.length === 0) return outline;
      const inside = insideOf(outline);
      return inside instanceof Fork ? branchFor(inside, tagOf(inside.key)) : inside.nearest;
    });
    return (
      entered.length > 1 ? new TextField(entered) : TextField.of(entered[0] as Outline)
    ).inside(tagOf);
  }

  /** As `inside`, with the fields of all of a union's branches. */
  insideAll(): TextField {
    const isNested = this.outlines.some(({ nestings }) => nestings.length > 0);
    return isNested ? new TextField(this.outlines.flatMap(innermostOfAll)) : this;
  }

  names(key: string): boolean {
    return this.outlines.some(({ named }) => named.has(key));
  }

  child(key: string): TextField | undefined {
    const child = this.#children.get(key);
    if (child) return child;
    this.#twins ??= new Map(this.outlines.flatMap((outline) => [...twinsOf(outline)]));
    // Only the definition's own keys are kept, and one reading for all others.
    const name = this.names(key) || this.#twins.has(key) ? key : undefined;
    if (!this.#children.has(name)) {
      const declared = this.outlines.flatMap((outline) => outline.child(key) ?? []);
      const twin = this.#twins.get(key);
      const outlines = declared.length === 0 && twin ? [twin] : declared;
      this.#children.set(name, outlines.length > 0 ? new TextField(outlines) : undefined);
    }
    return this.#children.get(name);
  }
}
