// Writes the names and parameter forms of the built-in rules as types, for the checking of rule
// strings. Run it after a build, whenever a rule or its signature changes; a test fails until then.
import { writeFileSync } from 'node:fs';
import {
  parseSignature,
  usageOf,
} from '../packages/core/dist/modules/language/rules/parameters.js';
import { allRules } from '../packages/core/dist/modules/rules/all.js';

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

export function ruleForms() {
  const rules = Object.entries(allRules)
    .map(([name, { signature }]) => ({ name, signature, parameters: parseSignature(signature) }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const bare = rules.filter(({ parameters }) => parameters.every(({ isOptional }) => isOptional));
  const withParameters = rules.filter(({ parameters }) => parameters.length > 0);
  const table = (name, line) =>
    `export interface ${name} {\n${withParameters.map(line).join('\n')}\n}`;
  const inRows = (names) =>
    names.map(({ name }, at) => `${at % 5 ? ' ' : '\n  '}| '${name}'`).join('');
  return `// Written by scripts/list-rule-forms.mjs from the definitions in rules/.
// biome-ignore-all format: tables

/** The rules that can stand with no parameters. */
export type BareRule =${inRows(bare)};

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

export const RULE_FORMS = new URL('../packages/core/src/api/types/rule-forms.ts', import.meta.url);

if (process.argv[1] === import.meta.filename) writeFileSync(RULE_FORMS, ruleForms());
