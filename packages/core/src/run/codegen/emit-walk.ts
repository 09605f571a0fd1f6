import { Stop } from '../../language/limits.js';
import type { Kind } from '../../language/rules/rule.js';
import { isLazy, type Plan, planOf } from '../../plan/plan.js';
import { isLive, isOnDemand } from '../../plan/reach.js';
import { Fork, insideOf, type Site } from '../../plan/site.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import type { Step } from '../../plan/tree/step.js';
import { keysOf, setOwn } from '../../values/containers.js';
import { smallInteger } from '../../values/numbers.js';
import { isClean } from '../../values/text.js';
import { afterMembers, visit } from '../interpreter.js';
import { emptyItem, keepUndeclared, rejectUnknownKeys } from '../walk/shape.js';
import { alone, Holder } from './emit-holder.js';
import { ifAnyKeyIsUnknown, isOfKind, kindsOf } from './emit-kinds.js';
import { isCertain, leafResult, objectResult } from './emit-output.js';
import { passesSteps, type StepContext, unlessExcluded } from './emit-steps.js';
import {
  ANYWHERE,
  pathAt,
  type SourceCode,
  type Spot,
  sharedPathAt,
  TOP,
  under,
} from './source-code.js';

/** Past this many fields in one function, V8 no longer optimises it. */
const MAX_INLINED = 120;

/**
 * Writes the interpreter's walk for the values that are expected, with each rule's shortcut in
 * place. Any other value of a field is handed to the interpreter, which also reports every error.
 */
export class WalkEmitter {
  #fields = 0;

  /** `run` is an expression. Where it makes the run at first need, values are counted in `spent` until then. */
  constructor(
    private readonly code: SourceCode,
    private readonly plan: Plan,
    private readonly run = 'run',
  ) {}

  /** A function of `(value, run, path)` that visits the node at any depth, or only at the top. */
  static define(code: SourceCode, plan: Plan, node: FieldNode, spot = ANYWHERE): string {
    return code.define(spot === TOP ? 'top' : 'walk', node, 'value, run, path', () => {
      const body = new WalkEmitter(code, plan).field(node, 'value', 'output', spot);
      return `let output;\n${body}\nreturn output;`;
    });
  }

  /** Statements that leave the output for `value` in the variable `result`. */
  field(
    node: FieldNode,
    value: string,
    result: string,
    spot: Spot,
    around = alone(this.code),
  ): string {
    const { code, run } = this;
    if (++this.#fields > MAX_INLINED && (node.isBranch || node.isNested)) {
      return `${result} = ${WalkEmitter.define(code, this.plan, node)}(${value}, ${run}, ${pathAt(spot)});`;
    }
    const block = code.name('field');
    const { beside, list, once } = around(value);
    const firstKey = node.children[0]?.key;
    const contextFor = (kind: Kind): StepContext => ({
      kind,
      value,
      digits: `${block}digits`,
      at: `${block}at`,
      verdict: `${block}verdict`,
      run,
      path: sharedPathAt(spot, code),
      child: firstKey === undefined ? 'undefined' : code.own(value, firstKey),
      own: (key) => code.own(value, key),
      beside,
      list,
      once,
      literal: code.literal,
      reference: code.reference,
    });
    const arms = kindsOf(node)
      .map((kind) => this.#arm(node, contextFor(kind), result, spot, block))
      .filter((arm) => arm !== undefined);
    const shared = contextFor('absent');
    const { at, verdict } = shared;
    const isSlow = node.steps.some((step) => step.isSlow);
    const path = node.isBranch || node.isNested ? pathAt(spot) : shared.path;
    const handed = [code.reference(node), value, run, path, ...(isSlow ? [at, verdict] : [])];
    return `${block}: { ${isSlow ? `let ${at} = 0, ${verdict};` : ''}
      ${arms.join(' else ')}
      ${unlessExcluded(node, shared, result)} ${result} = ${code.reference(visit)}(${handed});
    }`;
  }

  /** The `if` for one kind of value. Gives nothing if that kind is left to the interpreter. */
  #arm(
    node: FieldNode,
    context: StepContext,
    result: string,
    spot: Spot,
    block: string,
  ): string | undefined {
    const { code } = this;
    const { kind, value, digits } = context;
    const passes = passesSteps(node, context);
    const body = passes && this.#body(node, context, result, spot, block);
    if (!body) return undefined;
    const rest = passes === 'true' ? body : `if (${passes}) {\n${body}\n}`;
    const reading =
      kind === 'string' && rest.includes(digits)
        ? `const ${digits} = ${code.reference(smallInteger)}(${value});`
        : '';
    return `if (${isOfKind(kind, value, spot, code, this.plan.limits.maxDepth)}) { ${reading}\n${rest} }`;
  }

  /** What follows the steps. It ends the block, unless the interpreter is needed after all. */
  #body(
    node: FieldNode,
    context: StepContext,
    result: string,
    spot: Spot,
    block: string,
  ): string | undefined {
    const { kind, value } = context;
    const done = `break ${block};`;
    if (kind === 'absent' || kind === 'null') return `${result} = ${value}; ${done}`;
    if (node.isNested) return this.#nested(node, value, result, spot, done);
    if (!node.isBranch) return `${result} = ${leafResult(node, context)}; ${done}`;
    const walk = node.each
      ? this.#items(node, kind, value, result, spot)
      : this.object(node, value, result, spot);
    return `${this.#withLastSteps(node, node, walk, value, result, spot)}\n${done}`;
  }

  /** Adds the steps that wait for the members. `inner` is the node that has those. */
  #withLastSteps(
    node: FieldNode,
    inner: FieldNode,
    walk: string,
    value: string,
    result: string,
    spot: Spot,
  ): string {
    const { code, run } = this;
    const isSurelyFilled = inner.children.some(({ whenAbsent }) => isCertain(whenAbsent));
    const isMet = ({ call }: Step): boolean => isSurelyFilled && call.rule.implicit === true;
    if (node.lastSteps.length === 0 && node.recounts.every(isMet)) return walk;
    const mark = code.name('mark');
    return `const ${mark} = ${run}.faults;\n${walk}
      ${code.reference(afterMembers)}(${code.reference(node)}, ${value}, ${result}, ${run}, ${sharedPathAt(spot, code)}, ${mark});`;
  }

  #spend(values: string): string {
    if (this.run === 'run') return `run.budget.spend(${values});`;
    const { maxValues } = this.plan.limits;
    const stop = this.code.reference(new Stop('maxValues', maxValues));
    return `if (run !== undefined) run.budget.spend(${values});
      else if ((spent += ${values}) > ${this.code.literal(maxValues)}) throw ${stop};`;
  }

  /** The children of a plain object. */
  object(node: FieldNode, value: string, result: string, spot: Spot, whole = value): string {
    const { code } = this;
    const holder = new Holder(code, value);
    const outputs = node.children.map(() => code.name('output'));
    const visits = node.children.map(({ key, node: child }, at) => {
      const item = code.name('value');
      const visited = this.field(
        child,
        item,
        outputs[at] as string,
        under(spot, code.literal(key), key),
        holder.around(key),
      );
      return `const ${item} = ${code.own(value, key)}; let ${outputs[at]};\n${visited}`;
    });
    const unknown = `${code.reference(rejectUnknownKeys)}(${code.reference(node)}, ${whole}, ${this.run}, ${pathAt(spot)});`;
    return [
      holder.declarations,
      ...visits,
      node.knownKeys ? ifAnyKeyIsUnknown(node.knownKeys, value, unknown, code) : '',
      objectResult(node.children, outputs, result, code),
      node.keepsUndeclared
        ? `${code.reference(keepUndeclared)}(${code.reference(node)}, ${whole}, ${result}, ${this.run}, ${pathAt(spot)});`
        : '',
    ].join('\n');
  }

  #items(node: FieldNode, kind: Kind, value: string, result: string, spot: Spot): string {
    const { code, run } = this;
    const each = node.each as FieldNode;
    const [key, item, output, keys] = ['key', 'value', 'output', 'keys'].map((name) =>
      code.name(name),
    ) as [string, string, string, string];
    const inner = under(spot, key);
    const visited = `const ${item} = ${value}[${key}]; let ${output};\n${this.field(each, item, output, inner, alone(code, kind === 'array' ? value : undefined))}`;
    if (kind === 'object') {
      const refuse = `${run}.report(${code.reference(each.errorTemplate('characters'))}, false, ${pathAt(inner)});`;
      return `const ${keys} = ${code.reference(keysOf)}(${value});
        ${this.#spend(`${keys}.length * ${each.weight}`)} ${run}.budget.admit(${keys});
        ${result} = {};
        for (const ${key} of ${keys}) {
          ${node.dialect.cleanText ? `if (!${code.reference(isClean)}(${key})) ${refuse}` : ''}
          ${visited}
          if (${output} !== undefined) ${code.reference(setOwn)}(${result}, ${key}, ${output});
        }`;
    }
    const [filled, holes] = [code.name('filled'), code.name('holes')];
    const { closesHoles } = node.dialect;
    const stored = closesHoles
      ? `${result}[${filled}++] = ${output};`
      : `{ ${result}[${key}] = ${output}; ${filled} = ${key} + 1; }`;
    const filler = `${output} = ${code.reference(emptyItem)}(${code.reference(each)});`;
    // A list that has its length from the start is filled a third faster than one that grows.
    return `${this.#spend(`${value}.length * ${each.weight}`)}
      ${result} = new Array(${value}.length); let ${filled} = 0, ${holes};
      for (let ${key} = 0; ${key} < ${value}.length; ${key}++) {
        ${visited}
        ${closesHoles || each.isDeclared ? '' : `if (${output} === undefined) ${filler}`}
        if (${output} !== undefined) ${stored}${closesHoles ? ` else (${holes} ??= []).push(${key});` : ''}
      }
      if (${filled} !== ${result}.length) {
        ${result}.length = ${filled};
        ${closesHoles ? `${run}.omitted().noteItems(${pathAt(spot)}, ${holes});` : ''}
      }`;
  }

  #nested(
    node: FieldNode,
    value: string,
    result: string,
    spot: Spot,
    done: string,
  ): string | undefined {
    const { code, run } = this;
    const { outline } = node;
    const enter = (plan: Plan): string => {
      const { root } = plan;
      const depth = `${spot.base ? `${spot.base}.length + ` : ''}${spot.keys.length}`;
      const counted = spot.base
        ? `if (${depth} > 0) run.budget.nest(${depth}, ${root.weight});`
        : this.#spend(`${spot.keys.length > 0 ? root.weight : 0}`);
      const walk = isLazy(outline)
        ? `${result} = ${WalkEmitter.define(code, this.plan, root)}(${value}, ${run}, ${pathAt(spot)});`
        : this.field(root, value, result, spot);
      const closing = `${run}.close({ plan: ${code.reference(plan)}, output: ${result}, path: ${sharedPathAt(spot, code)} });`;
      const steps = [counted, walk, plan.after.length > 0 ? closing : ''].join('\n');
      return `${this.#withLastSteps(node, root, steps, value, result, spot)}\n${done}`;
    };
    const inside = insideOf(outline);
    if (!(inside instanceof Fork))
      return isLive(inside) || isOnDemand(inside)
        ? undefined
        : enter(planOf((inside as Site).nearest));
    const cases = [...inside.branches].map(
      ([tag, branch]) => `case ${code.literal(tag)}: { ${enter(planOf(branch))} }`,
    );
    return `switch (${code.own(value, inside.key)}) {\n${cases.join('\n')}\n}`;
  }
}
