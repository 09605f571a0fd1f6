import type { Expression, Function as FunctionNode, Pattern } from 'acorn';
import { loadLazily } from './lazy.js';

export interface SignatureParameter {
  /** Absent for a destructured or rest parameter. */
  readonly name?: string | undefined;
  readonly isRest?: boolean;
  /** Set if it has a default. `value` is there if that is a literal. */
  readonly fallback?: { readonly value?: unknown };
}

function literalOf(node: Expression): { value?: unknown } {
  if (node.type === 'UnaryExpression' && node.operator === '-') return literalOf(node.argument);
  return node.type === 'Literal' ? { value: node.value } : {};
}

function describe(node: Pattern): SignatureParameter {
  if (node.type === 'AssignmentPattern')
    return { ...describe(node.left), fallback: literalOf(node.right) };
  return {
    name: node.type === 'Identifier' ? node.name : undefined,
    isRest: node.type === 'RestElement',
  };
}

function parse(source: string): unknown {
  const { parseExpressionAt } = loadLazily<typeof import('acorn')>('acorn');
  try {
    return parseExpressionAt(source, 0, {
      ecmaVersion: 'latest',
      allowImportExportEverywhere: true,
      checkPrivateFields: false,
    });
  } catch {
    return undefined;
  }
}

/** The parameters of a method, from its source text. Native and bound functions show none. */
export function parseSignature(method: object): SignatureParameter[] {
  const source = Function.prototype.toString.call(method);
  const asClass = parse(`class { ${source} }`) as
    | { body: { body: { value?: FunctionNode }[] } }
    | undefined;
  const node = asClass?.body.body.at(-1)?.value ?? (parse(source) as FunctionNode | undefined);
  return node?.params?.map(describe) ?? [{ isRest: true }];
}
