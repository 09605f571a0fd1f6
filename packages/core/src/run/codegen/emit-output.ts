import type { ChildNode, FieldNode } from '../../plan/tree/field-node.js';
import { nearestNumber, truthOf } from '../../rules/types/scalars.js';
import { setOwn } from '../../values/containers.js';
import { castInWalk, leafOutput } from '../walk/leaf.js';
import type { StepContext } from './emit-steps.js';
import type { SourceCode } from './source-code.js';

/** An expression for the output of a value that has passed its steps and has no children. */
export function leafResult(node: FieldNode, context: StepContext): string {
  const { kind, value, digits, run, path, reference } = context;
  const { cast } = node;
  const { convert } = node.output;
  let output = value;
  if (kind === 'array' || kind === 'object')
    output = `${reference(leafOutput)}(${reference(node)}, ${value}, ${run}, ${path})`;
  else if (convert && kind !== (convert === nearestNumber ? 'number' : 'boolean')) {
    output = `${reference(convert)}(${value}) ?? ${value}`;
    if (convert === nearestNumber && kind === 'string')
      output = `${digits} >= 0 ? ${digits} : ${output}`;
  }
  if (!cast) return output;
  const general = `${reference(castInWalk)}(${reference(cast)}, ${output}, ${run}, ${path})`;
  // A cast's shortcut starts from the value as it was sent.
  const changesKind = convert === truthOf && kind !== 'boolean';
  return (!changesKind && cast.action?.shortcut?.(context, general)) || general;
}

/** It is in the output of every check that passes. */
export function isCertain({ steps, children, isDeclared, dialect }: FieldNode): boolean {
  if (steps.some(({ excludes, replaces }) => excludes || replaces)) return false;
  if (steps.some(({ call, skipsAbsent }) => call.rule.ensures === 'value' && !skipsAbsent))
    return true;
  return (
    !(isDeclared && dialect.skipsAbsentParents) &&
    children.some(({ whenAbsent }) => isCertain(whenAbsent))
  );
}

/** Statements that build an object. A literal is quicker than adding keys one by one. */
export function objectResult(
  children: readonly ChildNode[],
  outputs: readonly string[],
  result: string,
  code: SourceCode,
): string {
  const fields = children.map(({ key, node, isSpecial }, at) => ({
    node,
    isSpecial,
    name: code.literal(key),
    output: outputs[at],
  }));
  const literal = (some: typeof fields): string =>
    `${result} = { ${some.map(({ name, output }) => `${name}: ${output}`)} };`;
  const firstDoubt = fields.findIndex(({ node, isSpecial }) => isSpecial || !isCertain(node));
  if (firstDoubt < 0) return literal(fields);
  const added = fields.slice(firstDoubt).map(({ name, output, isSpecial }) => {
    const store = isSpecial
      ? `${code.reference(setOwn)}(${result}, ${name}, ${output})`
      : `${result}[${name}] = ${output}`;
    return `if (${output} !== undefined) ${store};`;
  });
  const oneByOne = [literal(fields.slice(0, firstDoubt)), ...added].join('\n');
  if (fields.some(({ isSpecial }) => isSpecial)) return oneByOne;
  const areAllThere = fields
    .filter(({ node }) => !isCertain(node))
    .map(({ output }) => `${output} !== undefined`);
  return `if (${areAllThere.join(' && ')}) ${literal(fields)} else { ${oneByOne} }`;
}
