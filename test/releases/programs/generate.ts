import { RELEASES, type Release } from '../builds.js';
import { Dice } from './dice.js';
import { someInput, someItems } from './inputs.js';
import {
  type Case,
  type Code,
  type Field,
  type Layer,
  type Program,
  type Rule,
  type Scene,
  SERVERS,
  STEPS,
  type Validator,
} from './program.js';
import { quote, writeRules } from './source.js';
import {
  FIELDS,
  functionsReading,
  type Kind,
  PARAMETERS,
  PRESENCE,
  rulesReading,
} from './vocabulary.js';

/** The release that brought each part of the API which the first one lacked. */
const SINCE = {
  define: '90d99f9',
  nesting: '90d99f9',
  schemas: '90d99f9',
  sceneKeys: '90d99f9',
  headers: '90d99f9',
  dryRuns: '90d99f9',
} satisfies Record<string, Release>;

const INPUTS_PER_PROGRAM = 3;

type Kinds = Record<string, Kind>;

/** Gives each `saw` in the code the name under which its calls are counted. */
const named = (code: Code, name: string) => code.replaceAll('saw(', `saw(${quote(name)}, `);

const codeOf = (value: unknown) => (typeof value === 'string' ? quote(value) : String(value));

const rulesIn = (type: string): Rule[] =>
  type.startsWith('Rule.') ? [{ code: type }] : type.split('|');

class Author {
  private classes = 0;
  /** Programs differ in how much they use, so that there are plain ones too. */
  private readonly richness: number;

  constructor(
    private readonly dice: Dice,
    private readonly release: Release,
  ) {
    this.richness = dice.pick([0.4, 1, 1, 1.8]);
  }

  private has(part: keyof typeof SINCE): boolean {
    return RELEASES.indexOf(this.release) >= RELEASES.indexOf(SINCE[part]);
  }

  private maybe<T>(probability: number, items?: readonly T[]): T[] {
    const item = this.dice.maybe(probability * this.richness, items);
    return item === undefined ? [] : [item];
  }

  /** A field that a condition can read, with one of its usual values. */
  private subject(kinds: Kinds, except?: string): [string, unknown] | undefined {
    const scalars = Object.entries(kinds).filter(
      ([name, { good }]) => name !== except && name !== '*' && good && typeof good[0] !== 'object',
    );
    const [name, kind] = this.dice.maybe(1, scalars) ?? [];
    return name === undefined ? undefined : [name, this.dice.pick(kind?.good ?? [])];
  }

  /** The field at `path`, and the fields inside it. */
  private fields(owner: Validator, path: string, kind: Kind, siblings: Kinds): Field[] {
    const { dice } = this;
    const code = (text: Code, role: string) => named(text, `${owner.name} ${path} ${role}`);
    const [other, value] = this.subject(siblings, path.split('.').at(-1)) ?? [];
    const beside = path.replace(/[^.]+$/, other ?? '');
    const readers = other && !path.includes('.') ? functionsReading(other, codeOf(value)) : [];
    const schemas = this.has('schemas') ? this.maybe(0.12, kind.schemas) : [];
    const nested =
      kind.members && this.has('nesting') && schemas.length === 0 && dice.chance(0.4)
        ? [{ validator: this.validator(this.someOf(kind.members), kind.members, false) }]
        : [];
    const rules: Rule[] = [
      ...(dice.maybe(0.55, PRESENCE) ?? '').split('|'),
      ...this.maybe(0.2, other ? rulesReading(beside, String(value)) : []),
      ...this.maybe(0.12, readers).map((text) => ({ code: code(text, 'reader') })),
      ...(nested.length > 0 ? nested : rulesIn(dice.pick(kind.types))),
      ...schemas.map((text) => ({ code: code(text, 'schema') })),
      ...(dice.chance(0.35) ? dice.some(kind.limits ?? [], 1, 1) : []),
      ...this.maybe(0.15, kind.tests).map((text) => ({ code: code(text, 'rule') })),
    ].filter((rule) => rule !== '');

    const field: Field = { path, rules };
    for (const step of owner.form === 'rules' ? [] : STEPS) {
      for (const text of this.maybe(kind.items ? 0.3 : 0.2, kind[step])) {
        field[step] = code(text, step);
      }
    }
    const members = kind.items ? { '*': kind.items } : kind.members && this.someOf(kind.members);
    if (!members || nested.length > 0 || dice.chance(0.1)) return [field];
    if (rules.length === 0 || dice.chance(0.2)) delete field.rules;
    const inside = Object.entries(members).flatMap(([name, member]) =>
      this.fields(owner, `${path}.${name}`, member, members),
    );
    return [field, ...inside];
  }

  private someOf(kinds: Kinds, least = 1): Kinds {
    return Object.fromEntries(this.dice.some(Object.entries(kinds), least, 4));
  }

  private scene({ name, fields }: Validator, kinds: Kinds): Scene {
    const { dice } = this;
    const paths = fields.filter(({ rules }) => rules).map(({ path }) => path);
    const names = [...Object.keys(kinds), ...dice.some(paths, 0, 1)];
    const some = () => [...new Set(dice.some(names, 1, 3))];
    const one = () => quote(dice.pick(Object.keys(kinds)));
    const hook = (role: string) =>
      named('(data) => void saw({ ...data })', `${name} scene ${role}`);
    const [other = 'id', value = 1] = this.subject(kinds) ?? [];
    const holds = (read: Code, role: string) =>
      named(`String(saw(${read})) === ${quote(String(value))}`, `${name} scene ${role}`);
    const [target, kind] = dice.pick(Object.entries(kinds));
    const step = (method: string, texts: Code[] = ['null']) =>
      named(`scene.${method}('${target}', ${dice.pick(texts)})`, `${name} ${target} ${method}`);

    const hooks = [`before: ${hook('before')}`, `after: ${hook('after')}`];
    const edits = [
      'partial: true',
      `except: [${one()}]`,
      `append: { ${one()}: '${dice.pick(['required', 'nullable'])}' }`,
      `remove: { ${one()}: 'required' }`,
    ];
    const calls = [
      `scene.only([${some().map(quote).join(', ')}])`,
      `scene.append(${one()}, '${dice.pick(['required', 'nullable'])}')`,
      `scene.remove(${one()}, 'required')`,
      `scene.remove('${target}').append('${target}', ${writeRules(rulesIn(dice.pick(kind.types)))})`,
      `scene.removeCheckField(${one()})`,
      `scene.sometimes(${one()}, 'required', (data) => ${holds(`data.${other}`, 'sometimes')})`,
      `if (${holds(`scene.getData('${other}')`, 'method')}) scene.append(${one()}, 'required')`,
      `scene.after(${hook('hook')})`,
      step(
        'default',
        kind.defaults?.filter((text) => !text.startsWith('{')),
      ),
      step('filter', kind.filters),
      step(
        'preprocessor',
        kind.preprocessors?.filter((text) => !text.startsWith('[')),
      ),
    ];
    return dice.pick<() => Scene>([
      () => ({ fields: some() }),
      () => ({ fields: some(), more: some(), keys: dice.some(hooks, 0, 1) }),
      () =>
        this.has('sceneKeys')
          ? { fields: dice.maybe(0.4, [some()]), keys: dice.some([...edits, ...hooks], 1, 2) }
          : { fields: some(), keys: dice.some(hooks, 1, 2) },
      () => ({
        fields: other in kinds ? [other] : some(),
        more: some(),
        selector: `${holds(`data.${other}`, 'selector')} ? [${one()}] : 'more'`,
      }),
      () => ({ fields: dice.maybe(0.2, [some()]), calls: dice.some(calls, 1, 3) }),
    ])();
  }

  /** It declares `kinds`. Its conditions may read any of `sent`, declared or not. */
  private validator(kinds: Kinds, sent: Kinds, mayBeRules: boolean): Validator {
    const { dice } = this;
    const name = String.fromCharCode(65 + this.classes++);
    const validator: Validator = { name, fields: [] };
    if (mayBeRules && dice.chance(0.15)) validator.form = 'rules';
    else if (this.has('define') && dice.chance(0.55)) validator.form = 'define';
    validator.fields = Object.entries(kinds).flatMap(([path, kind]) =>
      this.fields(validator, path, kind, sent),
    );
    if (validator.form === 'rules') return validator;

    if (mayBeRules && !('*' in kinds) && this.has('nesting') && dice.chance(0.06)) {
      validator.fields.push({ path: 'child', rules: [{ code: `Rule.lazy(() => ${name})` }] });
    }
    const dialects = ['laravel', 'w7', ...(this.has('define') ? ['strict'] : [])];
    validator.dialect = dice.maybe(0.25, dialects) as Validator['dialect'];
    for (const preprocessors of this.maybe(0.1, ["'trim'", "'strtolower'"])) {
      validator.fields.push({ path: '*', preprocessors });
    }
    validator.settings = [
      ...this.maybe(0.06, [{ name: 'unknownKeys', code: "'reject'" }]),
      ...this.maybe(0.1, [{ name: 'autoCast', code: 'true' }]),
      ...this.maybe(0.04, [{ name: 'bail', code: 'false' }]),
      ...this.maybe(0.04, [{ name: 'filled', code: 'false' }]),
    ];
    if (validator.form !== 'define' && dice.chance(0.1)) {
      dice.pick(validator.fields).rules?.push('known');
      validator.methods = [named('ruleKnown(_, v) { return saw(v) !== 7; }', `${name} known rule`)];
    }
    if (dice.chance(mayBeRules ? 0.4 : 0.15)) validator.scene = this.scene(validator, kinds);
    return validator;
  }

  private layer(kinds: Kinds, isAlone: boolean): Layer {
    const { dice } = this;
    const validator = this.validator(
      isAlone && dice.chance(0.7) ? kinds : this.someOf(kinds),
      kinds,
      true,
    );
    const sources = ["'body'", "'body'", "'query'", "'path'", "['query', 'body']"];
    if (this.has('headers')) sources.push("['header', 'body']");
    const options = [
      ...(dice.chance(isAlone ? 0.1 : 0.3) ? [`in: ${dice.pick(sources)}`] : []),
      ...this.maybe(0.05, ['trim: true']),
    ];
    if (this.has('dryRuns')) options.push(...this.maybe(0.08, ['precognition: true']));
    const mayBranch = this.has('nesting') && 'type' in kinds && validator.form !== 'rules';
    const branch =
      mayBranch && dice.chance(0.15) ? this.validator(this.someOf(kinds), kinds, false) : undefined;
    return { validator, options, branch };
  }

  /** A route whose body is an array, with a second validator for its path. */
  private arrayBody(): Case[] {
    const { dice } = this;
    const [items, id] = [
      { '*': dice.pick([FIELDS.rows, FIELDS.ids]).items as Kind },
      { id: FIELDS.id },
    ];
    const both = [
      { validator: this.validator(items, {}, true), options: ["in: 'body'"] },
      { validator: this.validator(id, {}, true), options: ["in: 'path'"] },
    ];
    const program = { layers: dice.some(both, 2, 2), server: dice.pick(SERVERS) };
    return Array.from({ length: INPUTS_PER_PROGRAM }, () => ({
      program,
      input: { data: someItems(dice, items['*']), pathId: dice.pick(['7', '1']) },
    }));
  }

  cases(): Case[] {
    const { dice } = this;
    if (dice.chance(0.03)) return this.arrayBody();
    const server = dice.maybe(0.6, SERVERS);
    const { doc: _, ...withoutFile } = FIELDS;
    const kinds = this.someOf(server ? FIELDS : withoutFile, 2);
    // Conditions mostly read a choice or a checkbox.
    for (const name of dice.some(['type', 'gift'], 0, 1)) kinds[name] = FIELDS[name];
    const length = server ? dice.pick([1, 1, 1, 2, 2, 3]) : 1;
    const layers = Array.from({ length }, () => this.layer(kinds, length === 1));
    const program: Program = { layers, server };
    const [first] = layers;
    if (!server) delete first.options;
    else if (dice.chance(0.2)) {
      const offered = Object.keys(kinds).filter((name) => name in PARAMETERS);
      const parameters = dice.some(offered, 0, 2).map((name) => dice.pick(PARAMETERS[name]));
      program.controller = { parameters };
    } else if (length > 1 && dice.chance(0.25)) first.appWide = true;
    if (server && length < 3 && dice.chance(0.12)) first.twice = true;
    return Array.from({ length: INPUTS_PER_PROGRAM }, () => ({
      program,
      input: someInput(dice, kinds, program),
    }));
  }
}

/** One program that uses only the release's API, with each of a few inputs. */
export const casesOf = (release: Release, seed: number): Case[] =>
  new Author(new Dice(`${release} ${seed}`), release).cases();
