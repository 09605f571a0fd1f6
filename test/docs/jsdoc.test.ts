import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { inTests } from '../support/scratch.js';

/** The source file of each entry in a package's `exports`. */
function entriesOf(name) {
  const folder = inTests(`../packages/${name}`);
  const { exports } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  return Object.keys(exports).flatMap((entry) => {
    if (!entry.endsWith('/*'))
      return `${folder}/src/${entry === '.' ? 'index' : entry.slice(2)}.ts`;
    const inside = `${folder}/src/${entry.slice(2, -2)}`;
    return readdirSync(inside)
      .filter((file) => /^[\w-]+\.ts$/.test(file))
      .map((file) => `${inside}/${file}`);
  });
}

test('every export has JSDoc, with an example unless it is only a type', {
  timeout: 240_000,
}, () => {
  const entries = ['core', 'express', 'koa'].flatMap(entriesOf);
  const program = ts.createProgram(entries, {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
    paths: {
      '@scenegate/core': [inTests('../packages/core/src/index.ts')],
      '@scenegate/core/http': [inTests('../packages/core/src/http.ts')],
    },
  });
  const checker = program.getTypeChecker();
  const lacking = entries.flatMap((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
    return checker.getExportsOfModule(module).flatMap((exported) => {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      const file = symbol.declarations[0].getSourceFile().fileName.split('/packages/').at(-1);
      const name = `${exported.name} in ${file}`;
      if (symbol.getDocumentationComment(checker).length === 0) return `${name}: no JSDoc`;
      const hasExample = symbol
        .getJsDocTags(checker)
        .some((tag) => tag.name === 'example' && tag.text);
      return symbol.flags & ts.SymbolFlags.Value && !hasExample ? `${name}: no example` : [];
    });
  });
  expect([...new Set(lacking)]).toEqual([]);
});
