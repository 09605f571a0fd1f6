import ts from 'typescript';
import { expect, test } from 'vitest';
import { inTests } from '../support/scratch.js';

const FILE = inTests('edited.ts');
const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  types: [],
};

let [text, version] = ['', 0];
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => OPTIONS,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (name) => (name === FILE ? String(version) : '0'),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === FILE ? text : (ts.sys.readFile(name) ?? '')),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

/** Opens a definition, and gives the position of its `‸`. */
function edit(definition, after = '') {
  const marked = `import { Validate } from '@scenegate/core';
const Address = Validate.define({ rules: { city: 'required|string' } });
class User extends Validate.define({\n${definition}\n}) {}\n${after}`;
  text = marked.replace('‸', '');
  version++;
  return marked.indexOf('‸');
}

const RULES = "rules: { name: 'required|string', 'tags.*': 'string', ship: Address },\n";

test.each([
  ["rules: { a: 'string',\n‸b: 'requird|string' }", 'Unknown rule \\"requird\\"'],
  ["rules: { a: 'string',\n‸b: 'string|emial' }", 'Unknown rule \\"emial\\"'],
  ["rules: {\n‸a: 'string|max:abc' }", 'The rule \\"max\\" is written max:max, with numbers'],
  ["rules: {\n‸a: 'between:1|string' }", 'is written between:min,max'],
  ["rules: {\n‸a: 'digits:1.5' }", 'with whole numbers'],
  ["rules: {\n‸a: 'required:1' }", 'takes no parameters'],
  ["rules: {\n‸a: 'email:loose' }", 'with rfc or strict'],
  ["rules: {\n‸a: 'string|max' }", 'string|max:'],
  ["rules: {\n‸a: 'regex:/a|b/|strng' }", 'Unknown rule \\"strng\\"'],
  ["rules: { a: ['required',\n‸'strng', Address] }", 'Unknown rule \\"strng\\"'],
  ["rules: { a: 'handle' }, groups: {\n‸handle: 'strng|min:1' }", 'Unknown rule \\"strng\\"'],
  [`${RULES}scenes: { a: ['name',\n‸'nmae'] }`, 'Unknown field \\"nmae\\"'],
  [`${RULES}scenes: { a: ['ship.city',\n‸'ship.ctiy'] }`, 'Unknown field \\"ship.ctiy\\"'],
  [`${RULES}scenes: { a: {\n‸except: ['nmae'] } }`, 'Unknown field \\"nmae\\"'],
  [`${RULES}scenes: { a: {\n‸partial: ['nmae'] } }`, 'Unknown field \\"nmae\\"'],
  [`${RULES}scenes: { a: { append: {\n‸nmae: 'required' } } }`, 'Unknown field \\"nmae\\"'],
  [`${RULES}scenes: { a: { append: {\n‸name: 'requird' } } }`, 'Unknown rule \\"requird\\"'],
  [`${RULES}scenes: { a: { remove: {\n‸nmae: 'min' } } }`, 'Unknown field \\"nmae\\"'],
  [`${RULES}scenes: { a: { fields: [],\n‸partail: true } }`, 'partail'],
  [`${RULES}casts: { name: 'string',\n‸nmae: 'int' }`, 'Unknown field \\"nmae\\"'],
  [`${RULES}casts: {\n‸name: 'itn' }`, 'Unknown cast \\"itn\\"'],
  [`${RULES}defaults: { name: 'a',\n‸nmae: 1 }`, 'Unknown field \\"nmae\\"'],
  [`${RULES}preprocessors: { '*': 'trim',\n‸nmae: 'trim' }`, 'Unknown field \\"nmae\\"'],
  [`${RULES}filters: { name: (name) => name.trim(),\n‸nmae: 'trim' }`, 'Unknown field \\"nmae\\"'],
  [
    `${RULES}filters: {\n‸name: (name) => name.toFixed() }`,
    "'toFixed' does not exist on type 'string'",
  ],
  [`${RULES}postprocessors: { name: 'trim',\n‸nmae: 'trim' }`, 'Unknown field \\"nmae\\"'],
  [`${RULES}messages: { 'name.required': 'a',\n‸'nmae.required': 'b' }`, 'nmae.required'],
  [`${RULES}attributes: { 'tags.0': 'a',\n‸nmae: 'b' }`, 'nmae'],
  [`${RULES}‸dialect: 'stirct'`, 'stirct'],
  [`${RULES}‸empty: 'kepe'`, 'keep'],
  [`${RULES}‸unknownKeys: 'passthrough'`, 'keep'],
  [
    `${RULES}refine: { name: (name) => name !== 'a',\n‸nmae: () => true }`,
    'Unknown field \\"nmae\\"',
  ],
  [
    `${RULES}refine: {\n‸name: (name) => name.toFixed() === '1' }`,
    "does not exist on type 'string'",
  ],
  [`${RULES}after: (user) =>\n‸user.nmae === 'a'`, "'nmae' does not exist"],
  [`${RULES}filters: {\n‸name: (name: number) => name + 1 }`, 'Leave the type out'],
  [`${RULES}preprocessors: {\n‸name_confirmation: 'trim' }`, 'Unknown field'],
  ["rules: { a: 'string',\n‸ship: { city: 'required' } }", 'Name its fields by path'],
  ["rules: { ship: ['required',\n‸{ city: 'required' }] }", 'Name its fields by path'],
  ["rules: {\n‸a: 'optional|string' }", 'Leave it out'],
  ["rules: {\n‸a: 'required|number' }", 'Write \\"numeric\\"'],
])('%s is an error on its line', (definition, cause) => {
  const lineOf = (position) => text.slice(0, position).split('\n').length;
  const line = lineOf(edit(definition));
  const errors = service.getSemanticDiagnostics(FILE);
  expect(errors.map(({ start }) => lineOf(start))).toEqual([line]);
  expect(ts.flattenDiagnosticMessageText(errors[0].messageText, '\n')).toContain(cause);
});

test.each([
  ["rules: { a: 'required|em‸' }", 'required|email'],
  ["rules: { a: 'req‸' }", 'required'],
  ["rules: { a: 'required|‸' }", 'required|between:'],
  ["rules: { a: 'regex:/a|b/|nul‸' }", 'regex:/a|b/|nullable'],
  ["rules: { a: ['required', 'uu‸'] }", 'uuid'],
  ["rules: { a: 'string|han‸' }, groups: { handle: 'min:2' }", 'string|handle'],
  [`${RULES}scenes: { a: ['na‸'] }`, 'name'],
  [`${RULES}scenes: { a: { except: ['‸'] } }`, 'ship.city'],
  [`${RULES}casts: { name: 'bi‸' }`, 'bigint'],
  [`${RULES}casts: { ‸ }`, 'name'],
  [`${RULES}filters: { ‸ }`, 'name'],
  [`${RULES}attributes: { ‸ }`, 'name'],
  [`${RULES}‸`, 'refine'],
  [`${RULES}‸`, 'after'],
  [`${RULES}‸`, 'empty'],
  [`${RULES}empty: '‸'`, 'keep'],
  [`${RULES}unknownKeys: '‸'`, 'keep'],
  [`${RULES}dialect: '‸'`, 'laravel'],
  [`${RULES}refine: { ‸ }`, 'name'],
  [`${RULES}refine: { '‸' }`, 'tags.*'],
  [`${RULES}refine: { ship: (ship) => ship.‸ }`, 'city'],
  [`${RULES}after: (user) => user.‸`, 'tags'],
  [`${RULES}after: (user, run) => run.‸`, 'sceneName'],
])('%s offers %s', (definition, completion) => {
  const { entries = [] } = service.getCompletionsAtPosition(FILE, edit(definition), {}) ?? {};
  expect(entries.map(({ name }) => name)).toContain(completion);
});

test.each([
  ['refine: { ‸ }', 'name'],
  ["rules: { a: 'required|han‸' }", 'required|handle'],
  ["rules: { a: 'string' }, scenes: { one: ['‸'] }", 'name'],
])("in an extension, %s offers the base's %s", (definition, completion) => {
  const position = edit(`${RULES}groups: { handle: 'min:2' }`, `User.define({ ${definition} });`);
  const { entries = [] } = service.getCompletionsAtPosition(FILE, position, {}) ?? {};
  expect(entries.map(({ name }) => name)).toContain(completion);
});

test('hovering shows a flat type', () => {
  const position = edit(RULES, 'const ‸data = new User().check({});');
  const shown = ts.displayPartsToString(
    service.getQuickInfoAtPosition(FILE, position).displayParts,
  );
  expect(shown.replace(/\s+/g, ' ')).toBe(
    'const data: { name: string; ship?: { city: string; } | undefined; tags?: string[] | undefined; }',
  );
});
