import { mistake, within } from '../errors/runtime-exception.js';
import { atOnce, homeOf, type SlowCall } from '../language/check.js';
import { locator } from '../language/reference.js';
import type { Code, Field, RuleCall, SlowTest, Test, Verdict } from '../language/rule.js';
import { readRules } from '../language/written-rules.js';
import { Wording } from '../messages/wording.js';
import { hasBuiltIn } from '../rules/built-in.js';
import { wantsStrings } from '../rules/text.js';
import { isPlainContainer } from '../values/containers.js';
import { type Path, type Pattern, parsePattern, wildcardDepths } from '../values/path.js';
import type { PlacedUse } from './checked.js';
import { isUnsettled, keepsDigits, outlinesAt } from './declaration.js';
import { verifyCall } from './defined-calls.js';
import { refuseMistypedReading } from './defined-readings.js';
import { declarationOf, otherField, usersView } from './field-view.js';
import type { Outline } from './outline.js';
import { holdsBlank } from './output.js';
import type { Reporter } from './reporter.js';
import type { Scope } from './scope.js';

/** A rule with its parameters turned into a closure. */
export interface Step extends Reporter {
  readonly call: RuleCall;
  readonly field: Field;
  readonly test: Test;
  readonly implicit: boolean;
  /** An absent value passes it, by `sometimes` or in a partial scene. */
  readonly skipsAbsent: boolean;
  readonly seesBlank: boolean;
  readonly excludes: boolean;
  /** It, or one of its alternatives, runs a user's code or waits. */
  readonly isSlow: boolean;
  readonly costly: boolean;
  readonly replaces: boolean;
  /** It is a user's function that may look at any field. */
  readonly readsData: boolean;
  /** It hands the value to a user's function, or to something outside the process. */
  readonly showsValue: boolean;
  /** The name of a rule in it that is known to wait. */
  readonly waitsOn: string | undefined;
  /** The other fields that it reads. */
  readonly reads: readonly Pattern[];
  shortcut(code: Code): string | boolean | undefined;
}

/** Finds the top of a validator that is being built, from which its rules name their fields. */
export type Homes = (scope: Scope) => Outline;

/** Builds one step, and notes what the rule and its alternatives turn out to need. */
class StepBuilder {
  readonly calls: RuleCall[] = [];
  readonly reads: Pattern[] = [];
  isUnsettled = false;

  constructor(
    private readonly outline: Outline,
    private readonly use: PlacedUse,
    private readonly home: Outline,
  ) {}

  field(call: RuleCall, calls: readonly RuleCall[]): Field {
    const { outline, use } = this;
    const { blueprint, owner } = use.cursor.scope;
    const { dialect, fields } = blueprint;
    const typing = this.#typing(calls);
    const isText = dialect.sizesByType && hasBuiltIn(typing, 'string');
    return {
      ...declarationOf(outline, calls),
      ...usersView(outline, this.home, use, call, calls),
      id: `${use.cursor.scope.id} ${use.id} ${this.calls.length}`,
      minds: (key) =>
        (call.rule.slow && call.rule.demand !== undefined) ||
        outlinesAt(this.home, [key]).length > 0,
      pattern: use.entry.pattern,
      owner,
      dialect,
      isNumeric: !isText && typing.some(({ rule }) => rule.numeric),
      isBranch: outline.isBranch || outline.nestings.length > 0,
      keepsDigits: keepsDigits(outline),
      other: (name) => this.#find(name).map(otherField)[0],
      reads: (name) => this.#noteReading(name),
      namedPattern: (name) =>
        Object.hasOwn(fields.regex ?? {}, name) ? fields.regex?.[name] : undefined,
      alternatives: (source) => {
        const open = call.groups ?? [];
        const lists =
          'name' in source
            ? blueprint.book.alternatives(source.name, open)
            : [blueprint.book.resolve(readRules(source.rules), open)];
        // A list of nothing but `nullable` and its like would pass every value.
        return lists.map((list) => this.#tests(list, calls)).filter((tests) => tests.length > 0);
      },
    };
  }

  test(call: RuleCall, field: Field): Test | undefined {
    const { name, rule, params, payload } = call;
    this.calls.push(call);
    const { blueprint } = this.use.cursor.scope;
    if (blueprint.fields.isDefined) verifyCall(call, blueprint);
    if (rule.slow) {
      const rank = this.use.cursor.scope.owner ? undefined : this.use.entry.rank;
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

  /** The rules that say what a size is: its own validator's, unless they leave that open. */
  #typing(calls: readonly RuleCall[]): readonly RuleCall[] {
    const { uses } = this.outline.checked;
    const foreign = new Set(uses.map(({ call }) => call));
    for (const { call, cursor } of uses) if (cursor === this.use.cursor) foreign.delete(call);
    const own = calls.filter((call) => !foreign.has(call));
    return hasBuiltIn(own, 'string') || own.some(({ rule }) => rule.numeric) ? own : calls;
  }

  #tests(list: readonly RuleCall[], outer: readonly RuleCall[]): Test[] {
    return list.flatMap((call) => {
      if (call.rule.nests) mistake('A validator cannot be an alternative. Use Validate.union.');
      if (call.rule.excludes) mistake(`"${call.name}" cannot be one of several alternatives.`);
      return this.test(call, this.field(call, [...outer, ...list])) ?? [];
    });
  }

  /** The other field's wildcards stand for this place's keys, some of which may be known. */
  #find(name: string): Outline[] {
    const { entry, cursor } = this.use;
    const pattern = parsePattern(name);
    const isVague = wildcardDepths(pattern).length > wildcardDepths(entry.pattern).length;
    const place = isVague
      ? pattern
      : (locator(pattern, entry.pattern)(cursor.at as Path) as Pattern);
    return outlinesAt(this.home, place);
  }

  #noteReading(name: string): void {
    const { scope } = this.use.cursor;
    const others = this.#find(name);
    if (others.length === 0 && scope.blueprint.fields.isDefined)
      refuseMistypedReading(this.home, name, this.use.entry.pattern);
    this.reads.push(parsePattern(name));
    this.isUnsettled ||= !scope.isFinal && others.some(isUnsettled);
    const isLeftOut = others.some(
      (other) => otherField(other).isLeftOut && otherField(other).isNamed,
    );
    if (isLeftOut && scope.isFinal && scope.blueprint.dialect.readsOnlyChecked) {
      mistake(
        `It reads "${name}", which the scene does not check. Add that field to the scene, or remove this rule there.`,
      );
    }
  }
}

/** `calls` are all the rules of the value. Gives nothing for a rule that has no test here. */
export function compileStep(
  outline: Outline,
  use: PlacedUse,
  calls: readonly RuleCall[],
  homes: Homes,
): Step | undefined {
  const { call, entry, cursor } = use;
  const { name, params, rule, payload } = call;
  const { blueprint } = cursor.scope;
  const builder = new StepBuilder(outline, use, homes(cursor.scope));
  const field = builder.field(call, calls);
  const test = blueprint.at(entry.field, () =>
    within(`rule "${name}"`, () => builder.test(call, field)),
  );
  // A rule that reads a field which may yet change waits for the selector's last word. An exclusion
  // cannot wait, since the rules after it would then judge a value that is to be left out.
  if (!test || (builder.isUnsettled && !rule.excludes)) return undefined;

  const slow = builder.calls.flatMap((one) =>
    one.rule.slow ? [{ ...one.rule, name: one.name }] : [],
  );
  const variant = rule.variant && ((value: unknown) => rule.variant?.(value, params, field));
  const worded = { name, params, pattern: entry.pattern, signature: rule.signature, variant };
  const ownCalls = outline.checked.uses.flatMap((one) => (one.cursor === cursor ? one.call : []));
  const showsValue = slow.some(({ demand }) => !demand);
  // A user's function is shown more than this, and is shown it by the rule that calls it.
  const isBuiltIn = slow.every(
    ({ readsData, replaces, demand }) => demand || (readsData === undefined && !replaces),
  );
  const isNarrowed = isBuiltIn && !rule.excludes && field.isBranch;
  const skipsBlanks = isNarrowed && field.dialect.readsBlanks;
  // A user's function that follows must not get an object that will turn out to be empty.
  const guardsFunction =
    isNarrowed &&
    rule.counts &&
    outline.isBranch &&
    field.dialect.judgesOutput &&
    calls.slice(calls.indexOf(call) + 1).some(({ rule: later }) => later.slow && !later.replaces) &&
    call.source !== undefined;
  const subjectOf = guardsFunction
    ? (value: unknown) => (isPlainContainer(value) ? field.remaining(value) : value)
    : skipsBlanks && ((value: unknown) => (holdsBlank(value) ? field.withoutBlanks(value) : value));
  return {
    call,
    field,
    test: subjectOf ? (value, run, path) => test(subjectOf(value), run, path) : test,
    implicit: rule.implicit ?? false,
    skipsAbsent: use.isOptional || (hasBuiltIn(ownCalls, 'sometimes') && !entry.tag),
    seesBlank: rule.seesBlank ?? false,
    excludes: rule.excludes ?? false,
    isSlow: slow.length > 0,
    costly: slow.some(({ costly }) => costly),
    replaces: slow.some(({ replaces }) => replaces),
    readsData: slow.some(({ readsData }) => readsData),
    showsValue,
    waitsOn: slow.find(({ async }) => async)?.name,
    reads: builder.reads,
    rank: entry.rank,
    wording: new Wording(worded, blueprint.vocabulary),
    shortcut(code) {
      const isText = rule.readsText || name === 'in' || name === 'not_in';
      if (isText && code.kind === 'number' && wantsStrings(field)) return false;
      if (guardsFunction) return undefined;
      const shortcut = rule.shortcut?.(code, params, field, payload);
      return skipsBlanks && typeof shortcut === 'string'
        ? `(${shortcut}) && !${code.reference(holdsBlank)}(${code.value})`
        : shortcut;
    },
  };
}
