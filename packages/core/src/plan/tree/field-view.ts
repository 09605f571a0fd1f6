// A plan makes one of these for each rule, and most rules ask for little. So they are classes, whose
// answers are worked out when asked.

import type { Check } from '../../language/check.js';
import type { Dialect } from '../../language/dialect.js';
import type {
  Declaration,
  Field,
  OtherField,
  RuleCall,
  Test,
  ValueView,
} from '../../language/rules/rule.js';
import { hasTrait } from '../../language/rules/traits.js';
import { hasBuiltIn } from '../../rules/built-in.js';
import { impliedCast, rounded, scalarConverter } from '../../rules/types/scalars.js';
import { type Path, type Pattern, WILDCARD } from '../../values/path.js';
import type { PlacedUse } from './checked.js';
import { firstCast, keepsDigits, outlinesAt } from './declaration.js';
import type { Outline } from './outline.js';
import { comparable, remaining, type Showing, shown, shownPath, withoutBlanks } from './output.js';

/** What a rule may ask about the field at an outline. */
export class FieldView implements Declaration {
  declare readonly calls: readonly RuleCall[];
  declare protected readonly outline: Outline;

  constructor(outline: Outline, calls: readonly RuleCall[]) {
    this.outline = outline;
    this.calls = calls;
  }

  get cast(): unknown {
    return firstCast(this.outline);
  }

  get rounded(): Declaration['rounded'] {
    const { outline, calls } = this;
    const converts = outline.sceneRules.blueprint.dialect.convertsScalars && !keepsDigits(outline);
    return converts && impliedCast(calls) === 'float' ? rounded : undefined;
  }

  has(rule: string): boolean {
    return hasBuiltIn(this.calls, rule);
  }

  items(): Declaration | undefined {
    const { each } = this.outline;
    return each && new FieldView(each, each.calls);
  }

  withoutBlanks(value: unknown): unknown {
    return withoutBlanks(this.outline, value);
  }

  remaining(value: unknown): unknown {
    return remaining(this.outline, value);
  }

  comparable(value: unknown): unknown {
    return comparable(this.outline, value);
  }
}

export function otherField(outline: Outline): OtherField {
  const isNamed = outline.contributions.some(({ entries, isHere }) =>
    entries.some((entry) => isHere(entry) && entry.pattern.at(-1) !== WILDCARD),
  );
  const isLeftOut = outline.isDeclared ? !outline.isChecked : !outline.isKept;
  return Object.assign(new FieldView(outline, outline.calls), { isNamed, isLeftOut });
}

/** Whether a field may be absent, but not blank. */
const refusesOnlyBlank = ({ checked: { calls, isPartial } }: Outline): boolean =>
  calls.some(
    ({ rule: { ensures } }) =>
      ensures === 'not-empty' ||
      (ensures === 'value' && (isPartial || hasTrait(calls, 'allowsAbsence'))),
  );

/** What a rule asks of the step that is being built for it. */
export interface StepInProgress {
  readonly outline: Outline;
  readonly use: PlacedUse;
  /** The top of the rule's validator, from which it names other fields. */
  readonly home: Outline;
  find(name: string): Outline[];
  noteReading(name: string): void;
  alternativesOf(
    source: Parameters<Field['alternatives']>[0],
    call: RuleCall,
    outer: readonly RuleCall[],
  ): Test[][];
}

/** The field of one rule, which is `call` among the field's `calls`. */
export class OwnField extends FieldView implements Field {
  declare readonly id: string;
  declare readonly pattern: Pattern;
  declare readonly validator: object | undefined;
  declare readonly dialect: Dialect;
  declare readonly isNumeric: boolean;
  declare readonly isBranch: boolean;
  declare private readonly step: StepInProgress;
  declare private readonly call: RuleCall;

  constructor(step: StepInProgress, call: RuleCall, calls: readonly RuleCall[], serial: number) {
    const { outline, use } = step;
    super(outline, calls);
    const { sceneRules } = use.contribution;
    this.step = step;
    this.call = call;
    this.id = `${sceneRules.id} ${use.id} ${serial}`;
    this.pattern = use.entry.pattern;
    this.validator = sceneRules.validator;
    this.dialect = sceneRules.blueprint.dialect;
    const typing = typingRules(step, calls);
    this.isNumeric =
      hasTrait(typing, 'numeric') && !(this.dialect.sizesByType && hasTrait(typing, 'keepsText'));
    this.isBranch = outline.isBranch || outline.nestings.length > 0;
  }

  get keepsDigits(): boolean {
    return keepsDigits(this.outline);
  }

  other(name: string): OtherField | undefined {
    return this.step.find(name).map(otherField)[0];
  }

  reads(name: string): void {
    this.step.noteReading(name);
  }

  namedPattern(name: string): string | RegExp | undefined {
    const { regex = {} } = this.step.use.contribution.sceneRules.blueprint.fields;
    return Object.hasOwn(regex ?? {}, name) ? regex[name] : undefined;
  }

  alternatives(source: Parameters<Field['alternatives']>[0]): Test[][] {
    return this.step.alternativesOf(source, this.call, this.calls);
  }

  minds(key: string): boolean {
    return this.call.rule.demand !== undefined || outlinesAt(this.step.home, [key]).length > 0;
  }

  valueView(): ValueView {
    const { outline, calls, call, dialect } = this;
    if (!dialect.convertsScalars && !call.rule.isLast) return (value) => value;
    // What a schema gives comes out as it is, so only the rules before the first one convert.
    const schemaAt = calls.findIndex(({ rule }) => rule.replaces);
    const before = schemaAt < 0 ? calls : calls.slice(0, schemaAt);
    const convert =
      schemaAt < 0 || calls.indexOf(call) <= schemaAt
        ? scalarConverter({ dialect, calls: before, keepsDigits: this.keepsDigits })
        : undefined;
    const isSchema = call.rule.replaces === true;
    const showing: Showing = {
      isFinal: call.rule.isLast === true,
      // A schema's result is what the members' rules judge, and `filled` must find its blank there.
      keepsBlank: (place) => isSchema && refusesOnlyBlank(place),
    };
    return (value, run, path) =>
      typeof value === 'object'
        ? shown(outline, run.converted(value, path), run, path, showing)
        : (convert?.(value) ?? (isSchema ? value : run.converted(value, path)));
  }

  shownData(data: unknown, run: Check, home: Path): unknown {
    return this.dialect.convertsScalars
      ? shown(this.step.home, run.converted(data, home), run, home)
      : data;
  }

  shownPath(run: Check, path: Path): Path {
    if (!run.hasDroppedBlank || !this.dialect.convertsScalars) return path;
    return shownPath(this.step.home, path.length - this.pattern.length, run, path);
  }
}

/** The rules that say what a size is: its own validator's, unless they leave that open. */
function typingRules(
  { outline, use }: StepInProgress,
  calls: readonly RuleCall[],
): readonly RuleCall[] {
  if (outline.contributions.length === 1) return calls;
  const { uses } = outline.checked;
  const foreign = new Set(uses.map(({ call }) => call));
  for (const { call, contribution } of uses)
    if (contribution === use.contribution) foreign.delete(call);
  const own = calls.filter((call) => !foreign.has(call));
  return hasTrait(own, 'keepsText') || hasTrait(own, 'numeric') ? own : calls;
}
