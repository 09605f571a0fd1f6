import { parts } from '../../errors/left-out.js';
import { mistake } from '../../errors/runtime-exception.js';
import { atOnce, homeOf, type SlowCall } from '../../language/check.js';
import { locator } from '../../language/rules/reference.js';
import {
  type Field,
  Replacement,
  type RuleCall,
  type SlowTest,
  type Test,
  type Verdict,
} from '../../language/rules/rule.js';
import { readRules } from '../../language/rules/written-rules.js';
import { wantsStrings } from '../../rules/text/text.js';
import { ATTEMPT } from '../../rules/types/alternatives.js';
import { type Path, type Pattern, parsePattern, wildcardDepths } from '../../values/path.js';
import { isSame } from '../../values/sameness.js';
import { verifyCall } from '../mistakes/calls.js';
import { viewInside } from '../mistakes/field-names.js';
import { Entry } from '../scenes/entries.js';
import type { PlacedUse } from './checked.js';
import { Contribution } from './contribution.js';
import { isUnsettled, keepsDigits, outlinesAt } from './declaration.js';
import { OwnField, otherField, type StepInProgress } from './field-view.js';
import { Outline } from './outline.js';
import { scalarOutputOf } from './output.js';

/** Builds one step, and notes what the rule and its alternatives turn out to need. */
export class StepBuilder implements StepInProgress {
  readonly calls: RuleCall[] = [];
  readonly reads: Pattern[] = [];
  /** The lists of `Rule.anyOf`, each as a field with only those rules. */
  readonly alternatives: Outline[] = [];
  /** An alternative may hand on another value than it got. */
  converts = false;
  isUnsettled = false;

  constructor(
    readonly outline: Outline,
    readonly use: PlacedUse,
    readonly home: Outline,
  ) {}

  field(call: RuleCall, calls: readonly RuleCall[]): Field {
    return new OwnField(this, call, calls, this.calls.length);
  }

  alternativesOf(
    source: Parameters<Field['alternatives']>[0],
    call: RuleCall,
    outer: readonly RuleCall[],
  ): Test[][] {
    const { book } = this.use.contribution.sceneRules.blueprint;
    const open = call.groups ?? [];
    const lists =
      'name' in source
        ? book.alternatives(source.name, open)
        : [book.resolve(readRules(source.rules), open)];
    // A list of nothing but `nullable` and its like would pass every value.
    return lists
      .map((list) => this.#alternative(list, outer, call.payload !== undefined))
      .filter((tests) => tests.length > 0);
  }

  test(call: RuleCall, field: Field): Test | undefined {
    const [test, { rounded }, { rule }] = [this.#compile(call, field), field, call];
    // These judge how the value is written, or are shown it in a way of their own.
    const seesAsSent =
      rule.impliedCast ||
      rule.readsText ||
      rule.type === 'string' ||
      rule.hasAlternatives ||
      rule.replaces ||
      rule.implicit;
    if (!test || !rounded || seesAsSent) return test;
    return (value, run, path) => test(rounded(value), run, path);
  }

  #compile(call: RuleCall, field: Field): Test | undefined {
    const { name, rule, params, payload } = call;
    this.calls.push(call);
    const { blueprint } = this.use.contribution.sceneRules;
    if (blueprint.fields.defined) verifyCall(call, blueprint);
    if (rule.slow) {
      const rank = this.use.contribution.sceneRules.validator ? undefined : this.use.entry.rank;
      const test = this.#watching(rule.compile(params, field, payload), field);
      const { replaces = false, excludes = false, readsData = false } = rule;
      const slow: SlowCall<Verdict> = {
        id: field.id,
        name,
        rank,
        replaces,
        excludes,
        readsData,
        test,
      };
      // Called from here, the rule can be inlined into generated code.
      const ask: Test = (value, run, path) =>
        run.isOnePass ? atOnce(slow, test(value, run, path)) : run.ask(slow, value, path);
      const demand = rule.demand?.(field);
      if (!demand) return ask;
      return (value, run, path) => {
        // A list or an object is judged again once its members are, by the same answer.
        if (field.isBranch) run.keepVerdicts();
        const verdict = ask(undefined, run, path);
        return verdict === false ? demand(value) : verdict;
      };
    }
    const test = rule.compile?.(params, field, payload);
    if (!test || !rule.readsText || !wantsStrings(field)) return test;
    return (value) => typeof value === 'string' && (test as (text: string) => boolean)(value);
  }

  /** A slow rule's verdict is kept, so the check must know which other fields it rests on. */
  #watching(test: SlowTest, field: Field): SlowTest {
    const keys = this.reads.map(([key]) => String(key));
    if (keys.length === 0) return test;
    return (value, run, path) => {
      const read = run.watch(field, homeOf(field, path));
      for (const key of keys) read?.keys.add(key);
      return test(value, run, path);
    };
  }

  /** With `givesValue`, a list that passes hands on the value as its own rules read and convert it. */
  #alternative(list: readonly RuleCall[], outer: readonly RuleCall[], givesValue: boolean): Test[] {
    const counting: Test[] = [];
    const tests = list.flatMap((written) => {
      if (written.rule.excludes)
        mistake(`"${written.name}" cannot be one of several alternatives.`);
      const call = written.rule.nests
        ? { ...written, rule: ATTEMPT, source: undefined, payload: () => viewInside(written) }
        : written;
      const test = this.test(call, this.field(call, [...outer, ...list]));
      if (test && call.rule.counts && !call.rule.slow) counting.push(test);
      return test ?? [];
    });
    if (!givesValue || tests.length === 0) return tests;

    const { sceneRules, at } = this.use.contribution;
    const entry = new Entry(sceneRules.blueprint, this.use.entry.field, this.use.entry.rank, list);
    const { fromOutside, parent } = this.outline;
    const outline = new Outline(
      [new Contribution(sceneRules, at, [entry], [], [])],
      { ...fromOutside, isPartial: false, unknownKeys: 'strip' },
      parent && { parent },
    );
    this.alternatives.push(outline);
    if (outline.nestings.length > 0 && this.outline.isBranch)
      mistake('Put the rules of its members in its validator.');
    const isTyped = list.some(({ rule }) => rule.impliedCast || rule.takesContainer || rule.nests);
    if (!isTyped || !(sceneRules.blueprint.dialect.convertsScalars || outline.nestings.length > 0))
      return tests;
    this.converts = true;
    const convert =
      keepsDigits(this.outline) || outline.hasSchema ? undefined : scalarOutputOf(outline).convert;
    const handOn = (value: unknown, made: unknown): Verdict =>
      isSame(value, made) || new Replacement(made);
    return [
      (value, run, path) => handOn(value, run.readAgain(value, outline, path)),
      ...tests,
      // A validator may have dropped items.
      ...(outline.nestings.length > 0 ? counting : []),
      (value) => handOn(value, convert?.(value) ?? value),
    ];
  }

  /** The other field's wildcards stand for this place's keys, some of which may be known. */
  find(name: string): Outline[] {
    const { entry, contribution } = this.use;
    const pattern = parsePattern(name);
    const isVague = wildcardDepths(pattern).length > wildcardDepths(entry.pattern).length;
    const place = isVague
      ? pattern
      : (locator(pattern, entry.pattern)(contribution.at as Path) as Pattern);
    return outlinesAt(this.home, place);
  }

  noteReading(name: string): void {
    const { sceneRules } = this.use.contribution;
    const others = this.find(name);
    if (others.length === 0 && sceneRules.blueprint.fields.defined)
      parts.refuseMistypedReading?.(this.home, name, this.use.entry.pattern);
    this.reads.push(parsePattern(name));
    this.isUnsettled ||= !sceneRules.isFinal && others.some(isUnsettled);
    const isLeftOut = others.some(
      (other) => otherField(other).isLeftOut && otherField(other).isNamed,
    );
    if (isLeftOut && sceneRules.isFinal && sceneRules.blueprint.dialect.readsOnlyChecked) {
      mistake(
        `It reads "${name}", which the scene does not check. Add that field to the scene, or remove this rule there.`,
      );
    }
  }
}
