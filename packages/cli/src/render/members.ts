import type { FieldRule } from '../model/field.js';
import type { FieldModel, ValidatorModel } from '../model/validator-model.js';
import { block, fits, key, list, literal } from './code.js';

/** The parts of a definition, as code. */
export interface Members {
  /** The entries of each field of the class, by its name. */
  readonly objects: readonly (readonly [name: string, entries: readonly string[]])[];
  /** The statements of `sceneCreate`. */
  readonly onCreate: readonly string[];
}

/** One string where that fits, and where no parameter holds a `|`. */
function ruleEntry(path: string, rules: readonly FieldRule[], indent = '    '): string {
  const start = `${indent}${key(path)}: `;
  const line = `${start}${literal(rules.join('|'))},`;
  if (fits(line) && rules.every((rule) => typeof rule === 'string' && !rule.includes('|')))
    return line;
  return list(
    start,
    rules.map((rule) => (typeof rule === 'string' ? literal(rule) : `maxBytes(${rule.maxBytes})`)),
  );
}

/** Not `defaults`, which would also replace a null or a blank that was sent. */
function preprocessor({ fallback, blankIsNull }: FieldModel): string {
  const value = typeof fallback === 'string' ? literal(fallback) : fallback;
  return `(value: unknown = ${value}) => ${blankIsNull ? 'blankToNull(value)' : 'value'}`;
}

function createEntry(paths: readonly string[], appended: readonly FieldModel[]): string {
  const rules = appended.map(({ path, onCreate = [] }) => ruleEntry(path, onCreate, '        '));
  const entries = [
    list('      fields: ', paths.map(literal)),
    `      append: ${block(rules, '      ')},`,
  ];
  return `    create: ${block(entries, '    ')},`;
}

export function membersOf({ fields, scenes }: ValidatorModel, isDefinition: boolean): Members {
  const appended = fields.filter(({ onCreate }) => onCreate?.length);
  // An update that leaves a column out must not reset it, so with scenes only `create` fills it in.
  const filled = fields.filter(({ fallback }) => fallback !== undefined && scenes.size > 0);
  const needsMethod = filled.length > 0 || !isDefinition;
  const preprocessors = fields.flatMap((field) => {
    const start = `    ${key(field.path)}:`;
    if (field.fallback !== undefined && scenes.size === 0)
      return `${start} ${preprocessor(field)},`;
    return field.blankIsNull ? `${start} blankToNull,` : [];
  });
  const objects: Members['objects'] = Object.entries({
    rules: fields.map(({ path, rules }) => ruleEntry(path, rules)),
    scenes: [...scenes].map(([name, paths]) =>
      name === 'create' && !needsMethod && appended.length > 0
        ? createEntry(paths, appended)
        : list(`    ${name}: `, paths.map(literal)),
    ),
    casts: fields.flatMap(({ path, cast }) => (cast ? `    ${key(path)}: ${literal(cast)},` : [])),
    preprocessors,
  });
  const onCreate = [
    ...filled.map((one) => `    scene.preprocessor(${literal(one.path)}, ${preprocessor(one)});`),
    ...appended.map(({ path, onCreate = [] }) =>
      list(`    scene.append(${literal(path)}, `, onCreate.map(literal), ');'),
    ),
  ];
  return {
    objects: objects.filter(([name, entries]) => name === 'rules' || entries.length > 0),
    onCreate: needsMethod ? onCreate : [],
  };
}
