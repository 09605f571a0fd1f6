import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { configure, createMiddleware, settingsFor, Validate } from './engine.mjs';
import { faultsIn } from './scene-model.mjs';

afterEach(() => configure({ codegen: undefined }));

const PATHS = [
  'a',
  'b',
  '*',
  'p',
  'p.a',
  'p.b',
  'p.*',
  'r',
  'r.*',
  'r.0',
  'r.*.a',
  'r.0.a',
  'r.*.b',
];
const VALUES = [
  undefined,
  null,
  '',
  'a',
  ' a ',
  'A',
  'bad',
  'BAD',
  'long',
  '2',
  2,
  7,
  {},
  { a: 'a', x: 1 },
  ['a'],
  [{ a: 2, x: 1 }, { b: 'a' }],
];
const rules = fc.subarray(
  ['required', 'nullable', 'string', 'integer', 'array', 'min:2', 'max:3', 'in:a,2', 'own'],
  { maxLength: 2 },
);
const paths = (maxLength) => fc.subarray(PATHS, { maxLength });

const plain = fc.record({
  entries: fc.uniqueArray(fc.record({ path: fc.constantFrom(...PATHS), rules }), {
    selector: ({ path }) => path,
    minLength: 1,
    maxLength: 5,
  }),
  nested: fc.constant([]),
  defaults: paths(1),
  trimmed: paths(1),
  lowered: paths(2),
  filtered: paths(2),
  filled: paths(1),
  autoCast: fc.boolean(),
  waits: fc.boolean(),
});
const nested = fc.oneof(
  fc.record({ key: fc.constant('n'), validator: plain }),
  fc.record({ key: fc.constant('n'), branches: fc.record({ one: plain, two: plain }) }),
);

const specOf = (forms, composes) =>
  fc
    .tuple(
      plain,
      fc.array(nested, { maxLength: composes ? 1 : 0 }),
      fc.constantFrom(...forms),
      fc.nat(),
      fc.nat(),
    )
    .map(([spec, held, form, pick, drop]) => {
      const inner = held.flatMap(
        ({ validator }) => validator?.entries.map(({ path }) => `n.${path}`) ?? [],
      );
      const names = [...spec.entries.map(({ path }) => path), ...held.map(() => 'n'), ...inner];
      const chosen = names.filter((_, at) => (pick >> at) & 1);
      const dropped = [names[drop % names.length]];
      const scene = {
        whole: {},
        dropping: { without: dropped },
        except: { without: dropped },
        partial: { partial: true, without: dropped.slice(pick % 2) },
      }[form] ?? { only: chosen };
      return { ...spec, nested: held, form, scene };
    });

/** Builds a validator whose own code notes each call. */
function build(spec, calls) {
  const id = calls.validators++;
  const noted = (name, work) => (attribute, value) => {
    calls.push(JSON.stringify([id, name, attribute, value]));
    return spec.waits ? Promise.resolve(work(value)) : work(value);
  };
  const byPath = (list, make) => Object.fromEntries(list.map((path) => [path, make(path)]));
  // A key one letter off a declared one is taken for a slip.
  const isSlip = (path) =>
    path.startsWith('r.') && !spec.entries.some((entry) => entry.path === path);
  const byField = (list, make) =>
    byPath(
      list.filter((path) => !isSlip(path)),
      make,
    );
  const lower = (path) => (value, attribute) =>
    noted(`lower ${path}`, (text) => (typeof text === 'string' ? text.toLowerCase() : text))(
      attribute,
      value,
    );
  const own = (path) => noted(`own ${path}`, (value) => value !== 'bad');
  const held = spec.nested.map(({ key, validator, branches }) => [
    key,
    validator
      ? build(validator, calls)
      : Validate.union(
          'kind',
          byPath(['one', 'two'], (tag) => build(branches[tag], calls)),
        ),
  ]);
  const { only = [], without = [], partial } = spec.scene ?? {};
  const half = Math.ceil(only.length / 2);
  const scenes = {
    whole: { scenes: { s: {} } },
    list: { scenes: { s: only } },
    use: { scenes: { s: { fields: only.slice(0, half), use: 'rest' }, rest: only.slice(half) } },
    selector: {
      scenes: { s: { fields: only.slice(0, half), use: 'pick' } },
      usePick: () => only.slice(half),
    },
    method: { sceneS: (scene) => void scene.only(only) },
    dropping: { sceneS: (scene) => void scene.removeCheckField(without[0]) },
    except: { scenes: { s: { except: without } } },
    partial: { scenes: { s: { partial, except: without } } },
  };
  return Object.assign(new Validate(), scenes[spec.form], {
    rules: Object.fromEntries([
      ...spec.entries.map(({ path, rules: list }) => [
        path,
        list.map((rule) => (rule === 'own' ? own(path) : rule)),
      ]),
      ...held,
    ]),
    autoCast: spec.autoCast,
    defaults: byField(spec.defaults, () => 'a'),
    preprocessors: { ...byField(spec.trimmed, () => 'trim'), ...byField(spec.lowered, lower) },
    filters: byField(spec.filtered, () => (value) => value),
    postprocessors: byField(
      spec.filled.filter((path) => /^p\.\w$|^[ab]$/.test(path)),
      () => (value) => value ?? 'POST',
    ),
  });
}

function asFields(value, name) {
  if (typeof value !== 'object' || value === null) return [[name, String(value ?? '')]];
  return Object.entries(value).flatMap(([key, item]) =>
    asFields(item, name ? `${name}[${key}]` : key),
  );
}

async function send(guards, data, asText) {
  const answer = {};
  const sources = asText ? { query: new URLSearchParams(asFields(data)) } : { body: data };
  const exchange = {
    context: {},
    headers: {},
    read: (source) => sources[source],
    uploads: () => [],
    vary() {},
    send: ({ body }) => Object.assign(answer, { failed: Object.keys(JSON.parse(body).data) }),
  };
  for (const guard of guards) if (!(await guard(exchange))) return answer;
  return { output: exchange.validated };
}

function put(data, [key, ...rest], value) {
  if (rest.length === 0) data[key] = structuredClone(value);
  else {
    if (typeof data[key] !== 'object' || data[key] === null) data[key] = rest[0] === '0' ? [] : {};
    put(data[key], rest, value);
  }
}

const RELEASED = ['whole', 'list', 'use', 'selector', 'method', 'dropping'];

test.each([
  ['scenes, wildcards, processors and stacks', RELEASED, false],
  [
    'nested validators, unions and partial scenes',
    [...RELEASED, 'except', 'partial', 'partial'],
    true,
  ],
])('whatever passes meets the model: %s', { timeout: 600_000 }, async (_, forms, composes) => {
  let passed = 0;
  const places = [
    'a',
    'b',
    'x',
    'p.a',
    'p.b',
    'p.x',
    'r.0.a',
    'r.0.x',
    'r.1.b',
    'r.0',
    'p',
    'n.a',
    'n.p.a',
    'n.x',
  ];
  const property = fc.asyncProperty(
    fc.array(specOf(forms, composes), { minLength: 1, maxLength: 2 }),
    fc.shuffledSubarray(places),
    fc.infiniteStream(fc.nat()),
    fc.boolean(),
    fc.boolean(),
    async (specs, sent, numbers, asText, codegen) => {
      configure({ codegen });
      const next = (items) => items[numbers.next().value % items.length];
      const calls = Object.assign([], { validators: 0 });
      const guards = specs.map((spec) =>
        createMiddleware([build(spec, calls), 's'], (guard) => guard),
      );
      const data = {};
      for (const place of sent) put(data, place.split('.'), next(VALUES));
      // Fields that fail are drawn again, so that most cases come to pass.
      for (let attempt = 0; attempt < 12; attempt++) {
        calls.length = 0;
        const input = JSON.parse(JSON.stringify(data));
        const { output, failed } = await send(guards, input, asText);
        const about = JSON.stringify({ input, output });
        expect(input, about).toEqual(JSON.parse(JSON.stringify(data)));
        expect(
          calls.filter((call, at) => calls.indexOf(call) < at),
          about,
        ).toEqual([]);
        if (output) {
          passed++;
          expect(faultsIn(specs, output), about).toEqual([]);
          return;
        }
        for (const field of failed)
          put(data, field.split('.'), next(field.endsWith('kind') ? ['one', 'two'] : VALUES));
      }
    },
  );
  const settings = settingsFor(500);
  await fc.assert(property, settings);
  expect(passed).toBeGreaterThan(settings.numRuns / 3);
});
