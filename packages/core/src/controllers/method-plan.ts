import { mistake } from '../errors/runtime-exception.js';
import type { Gate } from '../http/gate.js';
import { verifySourcedFields } from '../http/middleware.js';
import type { Messages } from '../language/fields.js';
import { RuleBuilder } from '../language/rules/builder.js';
import { splitRules } from '../language/rules/rule-string.js';
import { hasTrait } from '../language/rules/traits.js';
import { setOwn } from '../values/containers.js';
import { formatPattern } from '../values/path.js';
import type { MethodSpec, ParamOptions, Role } from './method-spec.js';
import { declaredField, fieldsOf } from './parameters/declared-fields.js';
import { builtInsIn, infer, standsIn } from './parameters/inference.js';
import { rolesOf } from './parameters/parameter-roles.js';
import { GIVE_THE_NAME } from './parameters/renaming.js';
import type { SignatureParameter } from './parameters/signature.js';
import { StageBuilder } from './stage-builder.js';

/** One gate of a method. With `after`, it checks that stage's output rather than the request. */
export interface Stage {
  readonly gate: Gate;
  readonly after?: number | undefined;
  readonly hasOwnSource: boolean;
}

/** A field of a stage's output, or the position of one of the framework's arguments. */
export type Argument = { readonly stage: number; readonly field: string } | number;

export interface MethodPlan {
  readonly stages: readonly Stage[];
  /** Absent if the method takes the framework's arguments only. */
  readonly args: readonly Argument[] | undefined;
  /** The top-level fields of all stages, none of which is an unknown key to another. */
  readonly fields: ReadonlySet<string>;
  readonly roles: readonly Role[];
  /** The fields that `@Validated` declares. */
  readonly declared: ReadonlySet<string>;
}

/** Lets the parameter's own default take the place of a `null`. */
const withoutNull = (value: unknown): unknown => value ?? undefined;

class Planner {
  readonly builders: StageBuilder[];
  readonly gates: readonly Gate[];

  constructor(private readonly spec: MethodSpec) {
    this.builders = spec.validations.map((given) => new StageBuilder(given));
    this.gates = this.builders.map((builder) => builder.gate());
  }

  /** The last validation that declares a field. */
  stageWith(field: string): number {
    return this.gates.findLastIndex((gate) => fieldsOf(gate).includes(field));
  }

  addField(
    parameter: SignatureParameter,
    type: unknown,
    param: ParamOptions | undefined,
  ): Argument {
    const field =
      param?.name ??
      parameter.name ??
      mistake(
        `A parameter that is destructured, a rest or compiled away has no name. ${GIVE_THE_NAME}`,
      );
    const key = param?.name ?? formatPattern([field]);
    const declaring = param?.rules || param?.in ? -1 : this.stageWith(field);
    const gate = this.gates[declaring];
    const declared = gate && declaredField(gate, field);
    if (!declared && !param?.rules && !type) {
      mistake(
        `The type of "${field}" is not known, so it needs rules. Only tsc with emitDecoratorMetadata records types, and no unions. Has a compiler renamed it? ${GIVE_THE_NAME}`,
      );
    }
    const given = declared
      ? [...declared.calls, ...builtInsIn(declared.isInBranch ? 'sometimes' : '')]
      : builtInsIn(param?.rules);
    const { rules, cast } = infer(type, parameter, given);
    // A class keeps its own rules; what the signature adds is checked on the class's output.
    const isInClass = this.builders[declaring]?.given.validator !== undefined;
    const needsNothing = isInClass && !type && (!cast || declared?.isConverted);
    if (needsNothing) return { stage: declaring, field: key };
    const stage = isInClass
      ? this.#stageFor({}, declaring)
      : declaring >= 0
        ? declaring
        : this.#stageFor(param ?? {});
    const builder = this.builders[stage] as StageBuilder;
    if (!declared && standsIn(parameter, given)) rules.unshift('sometimes');
    if (
      !declared &&
      parameter.fallback &&
      !hasTrait([...builtInsIn(rules), ...given], 'allowsNull')
    )
      setOwn(builder.defaults, key, withoutNull);
    // The cast must read a date in the format in which the class has checked it.
    const params = cast === 'date' && !declared?.isConverted ? (declared?.dateFormats ?? []) : [];
    const format = params.length > 0 ? [new RuleBuilder({ name: 'date_format', params })] : [];
    const own = isInClass ? ['nullable', format] : [builder.rules[key] ?? [], param?.rules ?? []];
    setOwn(builder.rules, key, [
      ...rules,
      ...own.flatMap((part) => (typeof part === 'string' ? splitRules(part) : part)),
    ]);
    if (cast) setOwn(builder.casts, key, cast);
    if (param?.messages) builder.messages = { ...builder.messages, ...scoped(param.messages, key) };
    if (param?.attribute) builder.attributes = { ...builder.attributes, [key]: param.attribute };
    return { stage, field: key };
  }

  /** Parameters that read the same sources share a stage, which takes the method's options. */
  #stageFor(param: ParamOptions, after?: number): number {
    const [first = {}] = this.spec.validations;
    const { validator: _v, scene: _s, rules: _r, ...options } = first;
    const given = param.in ? { ...options, in: param.in } : options;
    const found = this.builders.findIndex(
      (builder, at) =>
        at >= this.gates.length &&
        builder.after === after &&
        JSON.stringify([builder.given.in].flat()) === JSON.stringify([given.in].flat()),
    );
    return found >= 0
      ? found
      : this.builders.push(new StageBuilder(given, after, param.in !== undefined)) - 1;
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
  const declared = new Set(planner.gates.flatMap(fieldsOf));
  const roles = rolesOf(spec, declared, frameworkArguments);
  const args = roles.map(
    ({ parameter, type, framework }, at) =>
      framework ?? planner.addField(parameter, type, spec.params.get(at)),
  );
  const stages = planner.builders.map((builder) => ({
    gate: builder.gate(),
    hasOwnSource: builder.hasOwnSource,
    after: builder.after,
  }));
  const gates = stages.map(({ gate }) => gate);
  for (const given of spec.validations) verifySourcedFields(gates, given.in);
  return {
    stages,
    args: args.some((arg) => typeof arg !== 'number') ? args : undefined,
    fields: new Set(gates.flatMap(fieldsOf)),
    roles,
    declared,
  };
}
