import type { ChildNode, FieldNode } from '../plan/field-node.js';
import type { Step } from '../plan/step.js';
import { setOwn } from '../values/containers.js';
import { isBlankText } from '../values/text.js';
import { descend, emptyItem, leafOutput, rejectUnknownKeys, resume } from './interpreter.js';
import type { Run } from './run.js';
import { SourceCode } from './source-code.js';

export type Walker = (data: unknown, run: Run) => unknown;

/** Where the code being written stands: an expression for each key, and the loop variables. */
interface Place {
  readonly keys: readonly string[];
  readonly indexes: readonly string[];
}

/**
 * Writes the interpreter's walk for one tree, for the expected case only: rules that pass, a plain
 * object for named children, an array for `*`. Anything else is handed to the interpreter, which
 * keeps the code small enough for V8 to inline the rules into it.
 */
export function generate(root: FieldNode, maxDepth: number): Walker {
  const emitter = new Emitter(maxDepth);
  return emitter.code.build(emitter.field(root, { keys: [], indexes: [] }));
}

class Emitter {
  readonly code = new SourceCode();

  constructor(private readonly maxDepth: number) {}

  /** A function for each field: V8 inlines by a budget for each function. */
  field(node: FieldNode, place: Place): string {
    const rest = node.isBranch ? this.branch(node, place) : this.leaf(node, place);
    const body = `${this.steps(node, place)}\n${rest}`;
    return this.code.define(['value', 'run', ...place.indexes], body);
  }

  private call(node: FieldNode, value: string, place: Place): string {
    return `${this.field(node, place)}(${[value, 'run', ...place.indexes].join(', ')})`;
  }

  /** The walk pushes keys onto a branch's path, so only a leaf's can be a shared constant. */
  private path(node: FieldNode, place: Place): string {
    const isFixed = place.indexes.length === 0 && !node.isBranch;
    return isFixed ? this.code.reference(node.pattern) : `[${place.keys}]`;
  }

  private blank(): string {
    return `(typeof value === "string" && ${this.code.reference(isBlankText)}(value))`;
  }

  private steps(node: FieldNode, place: Place): string {
    if (node.steps.length === 0) return '';
    let given = `value !== undefined${node.nullable ? ' && value !== null' : ''} && !${this.blank()}`;
    const failures = node.steps.map((step, at) => {
      const whenImplicit = node.sometimes ? 'value !== undefined' : '';
      const applies = step.excludes ? '' : step.implicit ? whenImplicit : given;
      // What a passed rule has shown need not be tested again.
      if (step.ensures && given)
        given = step.ensures === 'value' ? whenImplicit : 'value !== undefined';
      const fails = `(at = ${at}, verdict = ${this.test(node, step, place)}) !== true`;
      return applies ? `(${applies} && ${fails})` : fails;
    });
    const args = [
      this.code.reference(node),
      'value',
      'run',
      this.path(node, place),
      'at',
      'verdict',
    ];
    return `let at, verdict;
      if (${failures.join(' ||\n')}) return ${this.code.reference(resume)}(${args});`;
  }

  private test(node: FieldNode, step: Step, place: Place): string {
    // Most tests look at the value alone, and a path under a wildcard costs an allocation.
    const args = ['value', 'run', this.path(node, place)].slice(0, step.test.length);
    return `${this.code.reference(step.test)}(${args})`;
  }

  private leaf(node: FieldNode, place: Place): string {
    const [self, path] = [this.code.reference(node), this.path(node, place)];
    const scalar =
      node.keepsBlank || node.refusesEmpty ? 'value' : `${this.blank()} ? null : value`;
    const output = `typeof value === "object" && value !== null ? ${this.code.reference(leafOutput)}(${self}, value, run, ${path}) : ${scalar}`;
    return `return ${node.cast ? `${this.code.reference(node.cast)}(${output}, run, ${path})` : output};`;
  }

  private branch(node: FieldNode, place: Place): string {
    const self = this.code.reference(node);
    const otherwise = `return ${this.code.reference(descend)}(${self}, value, run, [${place.keys}]);`;
    if (place.keys.length >= this.maxDepth) return otherwise;
    if (!node.each) return `${this.object(node, place)}\n${otherwise}`;
    return node.children.length > 0 ? otherwise : `${this.list(node.each, place)}\n${otherwise}`;
  }

  private list(each: FieldNode, place: Place): string {
    const index = this.code.name('index');
    const inner = { keys: [...place.keys, index], indexes: [...place.indexes, index] };
    const filler = `${this.code.reference(emptyItem)}(${this.code.reference(each)})`;
    return `if (Array.isArray(value)) {
      run.budget.spend(value.length * ${each.weight});
      const output = [];
      for (let ${index} = 0; ${index} < value.length; ${index}++) {
        const result = ${this.call(each, `value[${index}]`, inner)};
        if (result !== undefined) output[${index}] = result;
        ${each.isDeclared ? '' : `else output[${index}] = ${filler};`}
      }
      return output;
    }`;
  }

  private object(node: FieldNode, place: Place): string {
    const base = this.code.reference(Object.prototype);
    const results = node.children.map(() => this.code.name('result'));
    const visits = node.children.map((child, at) => {
      const key = this.code.literal(child.key);
      // Only a key that Object.prototype has can be inherited, and V8 folds that test away.
      const own = `(!(${key} in ${base}) || Object.hasOwn(value, ${key}) ? value[${key}] : undefined)`;
      const inner = { keys: [...place.keys, key], indexes: place.indexes };
      return `const ${results[at]} = ${this.call(child.node, own, inner)};`;
    });
    const unknown = `${this.code.reference(rejectUnknownKeys)}(${this.code.reference(node)}, value, run, [${place.keys}]);`;
    // Reading a property first tells V8 the object's shape, and with it the prototype.
    return `if (typeof value === "object" && value !== null) {
      value[${this.code.literal(node.children[0]?.key ?? '')}];
      const prototype = Object.getPrototypeOf(value);
      if (prototype === ${base} || prototype === null) {
        ${visits.join('\n')}
        ${node.knownKeys ? unknown : ''}
        ${this.output(node.children, results)}
      }
    }`;
  }

  /** The leading fields that every passing check has go into one object literal. */
  private output(children: readonly ChildNode[], results: readonly string[]): string {
    const entries: string[] = [];
    const assignments: string[] = [];
    children.forEach(({ key, node, isSpecial }, at) => {
      const [name, result] = [this.code.literal(key), results[at]];
      if (node.isCertain && !isSpecial && assignments.length === 0) {
        entries.push(`${name}: ${result}`);
        return;
      }
      const assignment = isSpecial
        ? `${this.code.reference(setOwn)}(output, ${name}, ${result})`
        : `output[${name}] = ${result}`;
      assignments.push(`if (${result} !== undefined) ${assignment};`);
    });
    return [`const output = { ${entries.join(', ')} };`, ...assignments, 'return output;'].join(
      '\n',
    );
  }
}
