import { parseExpressionAt } from 'acorn';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSignature } from '../../packages/core/src/controllers/parameters/signature.js';

function typeOf(node) {
  if (node.operator === '-' && node.type === 'UnaryExpression') return typeOf(node.argument);
  if (node.operator === '!' && /^[01]$/.test(node.argument.raw)) return 'boolean';
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) return 'string';
  if (node.type !== 'Literal' || node.regex) return undefined;
  return node.value === null ? 'null' : typeof node.value;
}

function byAcorn(source) {
  const { value } = parseExpressionAt(`{${source}}`, 0, { ecmaVersion: 'latest' }).properties[0];
  return value.params.map((node) => ({
    name: (node.left ?? node).name,
    isRest: node.type === 'RestElement',
    fallback: node.right && { type: typeOf(node.right) },
  }));
}

const gap = fc.constantFrom('', ' ', '/* ), " */', "// ', (\n");
// biome-ignore format: a table
const ATOMS = [
  '1', '1.5e-3', '.5', '0x1F', '1_000', '7n', '-1', '!0', 'true', 'null', 'void 0', 'x', 'x++', 'x.in', '[]', '{}',
  '"),"', "'\\'('", '"/*"', '"//"', '`,)`', '`\\${`', '/[)/,]\\/\'/g', '/=/', '/"/',
];
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(...ATOMS),
    fc
      .tuple(tie('value'), tie('value'), gap)
      .chain(([a, b, space]) =>
        fc.constantFrom(
          `f(${a},${space} ${b})`,
          `[${a}, ${b}]`,
          `{ a: ${a}, b: ${b} }`,
          `(${a}) / ${space} (${b})`,
          `x / 2 + [${a}] / x.in / x++ / f(${b})`,
          `\`(\${${a}},\${ ${b} }\``,
          `(p, q = ${a}) => (${b})`,
          `function (p) { if (${a}) /[)']/.test(p); return ${b}; }`,
          `x ? ${a} : ${b}`,
        ),
      ),
  ),
}));
const target = fc.constantFrom(
  'name#',
  '$#',
  'größe#',
  'gr\\u00f6sse#',
  '{ a#, b# = 1 }',
  '[a#, b#]',
);
const method = fc
  .tuple(
    fc.constantFrom('m', 'async m', '*m', 'async *m', '"a(b"', '[String("a", 1)]', 'async', '1'),
    fc.array(fc.tuple(gap, target, fc.option(value), gap), { maxLength: 4 }),
    fc.constantFrom('', ',', ', ...rest'),
    gap,
  )
  .map(([head, parameters, tail, space]) => {
    const list = parameters.map(
      ([before, name, fallback, after], at) =>
        `${before}${name.replaceAll('#', at)}${fallback ? ` = ${fallback}` : ''} ${after}`,
    );
    return `${head}${space}(${list.join(',')}${list.length > 0 ? tail : ''}) { return /\\(/; }`;
  });

test('a signature is read as acorn reads it', () => {
  const agrees = (source) => {
    const [made] = Object.values(new Function(`return {${source}}`)());
    const read = parseSignature(made).map(({ fallback, ...parameter }) => ({
      ...parameter,
      fallback: fallback && { type: fallback.type },
    }));
    expect(read).toEqual(byAcorn(source));
  };
  fc.assert(fc.property(method, agrees), { seed: 1, numRuns: 1000 });
});

test.each([
  ['(a, b) => a', ['a', 'b']],
  ['async a => f(b)', ['a']],
  ['async function named(a) {}', ['a']],
  ['(function (a) {}).bind(null)', [undefined]],
])('the names in %s', (source, names) => {
  expect(parseSignature(new Function(`return ${source}`)()).map(({ name }) => name)).toEqual(names);
});
