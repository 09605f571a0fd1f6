// Writes the lists of built-in rules that cannot be worked out where they are needed: the compiler's,
// and the lite entry's. `pnpm rules` runs it; after a change to a rule's record, a test fails until then.
import { readFileSync, writeFileSync } from 'node:fs';
import * as extras from '../packages/core/dist/modules/api/extras.js';
import {
  parseSignature,
  usageOf,
} from '../packages/core/dist/modules/language/rules/parameters.js';
import { allRules } from '../packages/core/dist/modules/rules/all.js';
import { basicRules, builtInRules } from '../packages/core/dist/modules/rules/built-in.js';
import { silentRules } from '../packages/core/dist/modules/rules/presence/presence.js';

const slot = (type) => `\${${type}}`;

function typeOf({ form }) {
  if (form === undefined || form === 'number') return form ?? 'string';
  return form === 'count' ? 'bigint' : `'${form.replaceAll('/', "' | '")}'`;
}

/** Every way to write the parameters. Of a list of options, the first two are spelled out. */
function formsOf(parameters) {
  const forms = parameters.flatMap((parameter, at) => {
    const written = parameters.slice(0, at + 1).map((one) => slot(typeOf(one)));
    if (parameters[at + 1]?.isOptional === false) return [];
    if (!parameter.isRest || !parameter.form) return [written];
    return [written, [...written, written.at(-1)], [...written, written.at(-1), slot('string')]];
  });
  return forms.map((form) => `\`${form.join(',')}\``).join(' | ');
}

const namesWhere = (holds) =>
  Object.keys(allRules)
    .filter((name) => holds(allRules[name], name))
    .sort();

function ruleForms() {
  const rules = Object.entries(allRules)
    .map(([name, { signature }]) => ({ name, signature, parameters: parseSignature(signature) }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const bare = rules.filter(({ parameters }) => parameters.every(({ isOptional }) => isOptional));
  const withParameters = rules.filter(({ parameters }) => parameters.length > 0);
  const table = (name, line) =>
    `export interface ${name} {\n${withParameters.map(line).join('\n')}\n}`;
  const inRows = (names) => names.map((name, at) => `${at % 5 ? ' ' : '\n  '}| '${name}'`).join('');
  return `// Written by scripts/list-rule-forms.mjs from the definitions in rules/.
// biome-ignore-all format: tables

/** The rules that can stand with no parameters. */
export type BareRule =${inRows(bare.map(({ name }) => name))};

/** The rules that take only a string. */
export type StringRule =${inRows(namesWhere(({ type }) => type === 'string'))};

/** The rules for text that also take a number as its digits. */
export type TextRule =${inRows(namesWhere(({ type, readsText }) => readsText && type !== 'string'))};

export type FileRule =${inRows(namesWhere(({ type }) => type === 'file'))};

/** The rules that yield to a user's global rule of the same name. */
export type LaterRule =${inRows(namesWhere(({ isLater }) => isLater))};

/** What may follow the colon, and how a mistake says so. */
${table('RuleParameters', ({ name, signature, parameters }) => `  ${name}: [${formsOf(parameters)}, '${describe(name, signature, parameters)}'];`)}
`;
}

function describe(name, signature, parameters) {
  const forms = [...new Set(parameters.flatMap(({ form }) => form ?? []))];
  const words = { number: 'with numbers', count: 'with whole numbers' };
  return [
    usageOf(name, signature),
    ...forms.map((form) => words[form] ?? `with ${form.replaceAll('/', ' or ')}`),
  ].join(', ');
}

/** The rules that an extra brings are those that installing it puts in. */
function rulesOf(extra) {
  for (const name of Object.keys(builtInRules)) delete builtInRules[name];
  extra.install();
  return Object.keys(builtInRules).sort();
}

function ruleLists() {
  const brought = Object.entries(extras).flatMap(([name, extra]) =>
    extra.install ? [[name, rulesOf(extra)]] : [],
  );
  const inLite = [
    ...Object.keys({ ...basicRules, ...silentRules }),
    ...brought.flatMap(([, names]) => names),
  ];
  const rows = [
    ...brought.filter(([, names]) => names.length > 0),
    ["''", namesWhere((_, name) => !inLite.includes(name))],
  ];
  return `// Written by scripts/list-rule-forms.mjs from the definitions in rules/.
// biome-ignore-all format: tables

/** The rules that the lite entry lacks, by the extra that brings them. The last have none. */
export const OTHER_RULES: Readonly<Record<string, string>> = {
${rows.map(([extra, names]) => `  ${extra}: '${names.join(' ')}',`).join('\n')}
};

/** The rules that yield to a user's global rule of the same name. */
export const LATER_RULES: readonly string[] = ['${namesWhere(({ isLater }) => isLater).join("', '")}'];
`;
}

const FILES = { 'api/types/rule-forms.ts': ruleForms(), 'rules/rule-lists.ts': ruleLists() };

for (const [name, text] of Object.entries(FILES)) {
  const file = new URL(`../packages/core/src/${name}`, import.meta.url);
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text) {
    console.error(`${name} is out of date. Run: pnpm rules`);
    process.exitCode = 1;
  }
}
