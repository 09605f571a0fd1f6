// Writes a program as source text. The text that is run is the text that a report shows.
import {
  type Field,
  type Layer,
  type Program,
  type Rule,
  type Scene,
  STEPS,
  type Validator,
  validatorsOf,
} from './program.js';

export const quote = (text: string) => `'${text.replace(/[\\']/g, '\\$&')}'`;
const key = (name: string) => (/^\w+$/.test(name) ? name : quote(name));
const list = (items: string[]) => `[${items.join(', ')}]`;
const indent = (lines: string[]) => lines.map((line) => `  ${line.replaceAll('\n', '\n  ')}`);

function object(entries: string[]): string {
  const line = entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
  if (line.length <= 80) return line;
  return ['{', ...indent(entries.map((entry) => `${entry},`)), '}'].join('\n');
}

const viewOf = ({ name, scene }: Validator) => `new ${name}()${scene ? ".scene('main')" : ''}`;

const asRule = (validator: Validator) => (validator.scene ? viewOf(validator) : validator.name);
const unionOf = (person: Validator, company: Validator) =>
  `Validate.union('type', { person: ${asRule(person)}, company: ${asRule(company)} })`;

function writeRule(rule: Rule): string {
  if (typeof rule === 'string') return quote(rule);
  if ('code' in rule) return rule.code;
  return asRule(rule.validator);
}

export function writeRules(rules: Rule[]): string {
  const isPlain = rules.every((rule) => typeof rule === 'string' && !rule.startsWith('regex:'));
  return isPlain ? quote(rules.join('|')) : list(rules.map(writeRule));
}

const ruleEntries = (fields: Field[]) =>
  fields.flatMap(({ path, rules }) => (rules ? `${key(path)}: ${writeRules(rules)}` : []));

function sceneEntries({ fields, keys = [], more, selector, calls }: Scene): string[] {
  const use = selector ? ["use: 'pick'"] : more ? ["use: 'more'"] : [];
  const names = fields && list(fields.map(quote));
  const long = [...(names ? [`fields: ${names}`] : []), ...use, ...keys];
  const isShort = use.length + keys.length === 0;
  const main = isShort ? (names ?? (calls ? undefined : '[]')) : object(long);
  return [...(main ? [`main: ${main}`] : []), ...(more ? [`more: ${list(more.map(quote))}`] : [])];
}

function writeClass(validator: Validator): string {
  const { name, form, dialect, fields, settings = [], scene } = validator;
  const tables: [string, string[]][] = [
    ...STEPS.map((step): [string, string[]] => [
      step,
      fields.flatMap((field) => (field[step] ? `${key(field.path)}: ${field[step]}` : [])),
    ]),
    ['scenes', scene ? sceneEntries(scene) : []],
  ];
  const parts = [
    ...(dialect ? [{ name: 'dialect', code: quote(dialect) }] : []),
    { name: 'rules', code: object(ruleEntries(fields)) },
    ...tables.flatMap(([name, entries]) => (entries.length ? { name, code: object(entries) } : [])),
    ...settings,
  ];
  const methods = [
    ...(validator.methods ?? []),
    ...(scene?.selector ? [`usePick(data) { return ${scene.selector}; }`] : []),
    ...(scene?.calls ? [`sceneMain(scene) { ${scene.calls.map((c) => `${c}; `).join('')}}`] : []),
  ];
  const body = (lines: string[]) => (lines.length ? ['{', ...indent(lines), '}'].join('\n') : '{}');
  if (form === 'define') {
    const definition = object(parts.map(({ name, code }) => `${name}: ${code}`));
    return `class ${name} extends Validate.define(${definition}) ${body(methods)}`;
  }
  const members = parts.map(({ name, code }) => `${name} = ${code};`);
  return `class ${name} extends Validate ${body([...members, ...methods])}`;
}

/** The layer's uses of `validate` or `@Validated`, each as its arguments. */
function usesOf(layer: Layer, isDecorator: boolean): string[] {
  const { validator, branch, options = [], twice } = layer;
  const name = branch ? unionOf(validator, branch) : validator.name;
  const rules = validator.form === 'rules' && object(ruleEntries(validator.fields));
  const use = (scene: boolean) => {
    if (isDecorator) {
      const target = rules ? `rules: ${rules}` : `validator: ${name}`;
      return object([target, ...(scene ? ["scene: 'main'"] : []), ...options]);
    }
    const rest = [...(scene ? ["'main'"] : []), ...(options.length ? [object(options)] : [])];
    return [rules || name, ...rest].join(', ');
  };
  return [use(!rules && !branch && !!validator.scene), ...(twice ? [use(false)] : [])];
}

function writeUse({ layers, server, controller }: Program, waits: boolean, path: string): string[] {
  if (!server) {
    const [{ validator, branch }] = layers;
    const target =
      validator.form === 'rules'
        ? `Validate.make(${object(ruleEntries(validator.fields))})`
        : branch
          ? `new (${unionOf(validator, branch)})()`
          : viewOf(validator);
    return [
      `const validator = ${target};`,
      `check((data) => validator.safeCheck${waits ? 'Async' : ''}(data));`,
    ];
  }
  if (controller) {
    const { parameters } = controller;
    const names = parameters.map((parameter) => /(\w+)(?:: \S+)?(?: = \S+)?$/.exec(parameter)?.[1]);
    const result = object(['validated: req.validated', ...names.map(String)]);
    const member = [
      `@Post(${path})`,
      ...layers.flatMap((layer) => usesOf(layer, true)).map((use) => `@Validated(${use})`),
      `save(${['req', ...parameters].join(', ')}) { return deliver(${result}); }`,
    ];
    return [
      '@Controller()',
      'class Routes {',
      ...indent(member),
      '}',
      'registerControllers(app, [Routes]);',
    ];
  }
  const checks = (appWide: boolean) =>
    layers
      .filter((layer) => !!layer.appWide === appWide)
      .flatMap((layer) => usesOf(layer, false))
      .map((use) => `validate(${use})`);
  return [
    ...checks(true).map((check) => `app.use(${check});`),
    `app.post(${[path, ...checks(false), 'handler'].join(', ')});`,
  ];
}

/** `path` is the route's: `/` or `/:id`. */
export function writeProgram(program: Program, path: string): string {
  const classes = program.layers
    .flatMap(validatorsOf)
    .filter(({ validator }) => validator.form !== 'rules')
    .map(({ validator }) => writeClass(validator));
  const waits = JSON.stringify(program).includes('async ');
  return [...classes, ...writeUse(program, waits, quote(path))].join('\n');
}
