import { mistake } from '../errors/runtime-exception.js';
import type { Gate } from '../http/gate.js';
import type { Messages } from '../language/fields.js';
import { splitRules } from '../language/rule-string.js';
import { setOwn } from '../values/containers.js';
import { formatPattern } from '../values/path.js';
import { infer, ruleNames } from './inference.js';
import type { MethodSpec, ParamOptions } from './method-spec.js';
import { rolesOf } from './parameter-roles.js';
import type { SignatureParameter } from './signature.js';
import { StageDraft } from './stage-draft.js';

/** One gate of a method. With `after`, it checks that stage's output rather than the request. */
export interface Stage {
  readonly gate: Gate;
  readonly after?: number | undefined;
  readonly mayDiffer: boolean;
}

/** A field of a stage's output, or the position of one of the framework's arguments. */
export type Argument = { readonly stage: number; readonly field: string } | number;

export interface MethodPlan {
  readonly stages: readonly Stage[];
  /** Absent if the method takes the framework's arguments only. */
  readonly args: readonly Argument[] | undefined;
  /** The top-level fields of all stages, none of which is an unknown key to another. */
  readonly fields: ReadonlySet<string>;
}

class Planner {
  readonly drafts: StageDraft[];
  readonly #roots: Gate['root'][];

  constructor(private readonly spec: MethodSpec) {
    this.drafts = spec.validations.map((given) => new StageDraft(given));
    this.#roots = this.drafts.map((draft) => draft.gate().root);
  }

  /** The last validation that declares a field. */
  stageWith(field: string | undefined): number {
    return this.#roots.findLastIndex((root) => root.children.some(({ key }) => key === field));
  }

  addField(
    parameter: SignatureParameter,
    type: unknown,
    param: ParamOptions | undefined,
  ): Argument {
    const field =
      param?.name ??
      parameter.name ??
      mistake('A destructured or rest parameter has no name. Give it one with @Param({ name }).');
    const key = param?.name ?? formatPattern([field]);
    const declaring = param?.rules || param?.in ? -1 : this.stageWith(field);
    const declared = this.#roots[declaring]?.children.find((child) => child.key === field)?.node;
    if (!declared && !param?.rules && !type) {
      mistake(
        `The type of "${field}" is not known, so it needs rules. Only tsc with emitDecoratorMetadata records types, and no unions.`,
      );
    }
    const given = declared ? declared.calls.map(({ name }) => name) : ruleNames(param?.rules);
    const { rules, cast } = infer(type, parameter, given);
    // A class keeps its own rules; what the signature adds is checked on the class's output.
    const isInClass = this.drafts[declaring]?.given.validator !== undefined;
    const needsNothing = isInClass && !type && (!cast || this.drafts[declaring]?.converts(key));
    if (needsNothing) return { stage: declaring, field: key };
    const stage = isInClass
      ? this.#stageFor({}, declaring)
      : declaring >= 0
        ? declaring
        : this.#stageFor(param ?? {});
    const draft = this.drafts[stage] as StageDraft;
    const own = isInClass ? ['nullable'] : [draft.rules[key] ?? [], param?.rules ?? []];
    setOwn(draft.rules, key, [
      ...rules,
      ...own.flatMap((part) => (typeof part === 'string' ? splitRules(part) : part)),
    ]);
    if (cast) setOwn(draft.casts, key, cast);
    if (param?.messages) draft.messages = { ...draft.messages, ...scoped(param.messages, key) };
    if (param?.attribute) draft.attributes = { ...draft.attributes, [key]: param.attribute };
    return { stage, field: key };
  }

  /** Parameters that read the same sources share a stage, which takes the method's options. */
  #stageFor(param: ParamOptions, after?: number): number {
    const [first = {}] = this.spec.validations;
    const { validator: _v, scene: _s, rules: _r, ...options } = first;
    const given = param.in ? { ...options, in: param.in } : options;
    const found = this.drafts.findIndex(
      (draft, at) =>
        at >= this.#roots.length &&
        draft.after === after &&
        JSON.stringify([draft.given.in].flat()) === JSON.stringify([given.in].flat()),
    );
    return found >= 0
      ? found
      : this.drafts.push(new StageDraft(given, after, param.in !== undefined)) - 1;
  }
}

/** A parameter's message for a bare rule name is for that parameter alone. */
function scoped(messages: Messages, field: string): Messages {
  return Object.fromEntries(
    Object.entries(messages).map(([key, text]) => [
      key.includes('.') ? key : `${field}.${key}`,
      text,
    ]),
  );
}

export function planMethod(spec: MethodSpec, frameworkArguments: number): MethodPlan {
  const planner = new Planner(spec);
  const roles = rolesOf(spec, (field) => planner.stageWith(field) >= 0, frameworkArguments);
  const args = roles.map(
    ({ parameter, type, framework }, at) =>
      framework ?? planner.addField(parameter, type, spec.params.get(at)),
  );
  const children = planner.drafts.flatMap((draft) => draft.gate().root.children);
  return {
    stages: planner.drafts.map((draft) => ({
      gate: draft.gate(),
      mayDiffer: draft.mayDiffer,
      after: draft.after,
    })),
    args: args.some((arg) => typeof arg !== 'number') ? args : undefined,
    fields: new Set(children.map(({ key }) => key)),
  };
}
