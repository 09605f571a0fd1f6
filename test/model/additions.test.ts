// What only `Validate.define` has: refine, after, bases, `empty`, kept keys and `anyOf`. The model reads
// JSON by the manual, and shares no code with the engine.
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { configure, createMiddleware, Rule, settingsFor, Validate } from './engine.mjs';

afterEach(() => configure({ codegen: undefined }));

const REFUSED = Symbol('refused');
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const isWhole = (value) => typeof value !== 'object' && /^\d+$/.test(value);
/** Both functions look at all that they get, so they notice a member too many, and text for a number. */
const lacks = (number) => (value) =>
  !new RegExp(`(?<!")\\b${number}\\b`).test(JSON.stringify(value));
const [refine, after] = [lacks(13), lacks(7)];

const flags = { required: fc.boolean(), nullable: fc.boolean(), isRefined: fc.boolean() };
const leaves = fc.record({
  type: fc.constantFrom('string', 'integer', 'limit', 'choice'),
  ...flags,
});
const membersOf = (nodes) => fc.dictionary(fc.constantFrom('a', 'b', 'c'), nodes, { minKeys: 1 });
const objects = fc.record({
  type: fc.constantFrom('object', 'nested'),
  members: membersOf(leaves),
  ...flags,
});
const validators = fc.record({
  members: membersOf(fc.oneof(leaves, objects)),
  keepsEmpty: fc.boolean(),
  unknownKeys: fc.constantFrom('strip', 'keep', 'reject'),
  hasAfter: fc.boolean(),
  inBase: fc.subarray(['a', 'b', 'c']),
  except: fc.subarray(['a'], { maxLength: 1 }),
  waits: fc.boolean(),
});

const Counted = Validate.define({ rules: { n: 'required|integer' } });
const RULES = {
  string: ['string'],
  integer: ['integer'],
  limit: ['max:50', Rule.anyOf(['in:all', 'integer'])],
  choice: [Rule.anyOf([Counted, 'integer'])],
  object: ['object'],
};

/** The rules and refinements of these members. */
function partsOf(members, validator, prefix = '') {
  const parts = { rules: {}, refine: {} };
  for (const [key, node] of Object.entries(members)) {
    const own = RULES[node.type] ?? [
      Validate.define({ ...partsOf(node.members, validator), ...emptyOf(validator) }),
    ];
    parts.rules[prefix + key] = [...['required', 'nullable'].filter((rule) => node[rule]), ...own];
    if (node.isRefined)
      parts.refine[prefix + key] = validator.waits ? async (value) => refine(value) : refine;
    const inner = partsOf(node.type === 'object' ? node.members : {}, validator, `${key}.`);
    Object.assign(parts.rules, inner.rules);
    Object.assign(parts.refine, inner.refine);
  }
  return parts;
}

const emptyOf = ({ keepsEmpty }) => (keepsEmpty ? { empty: 'keep' } : {});

function sceneOf(validator) {
  const { members, inBase, unknownKeys, hasAfter, except } = validator;
  const where = (isInBase) =>
    Object.fromEntries(
      Object.entries(members).filter(([key]) => inBase.includes(key) === isInBase),
    );
  const Base = Validate.define({
    ...partsOf(where(true), validator),
    ...emptyOf(validator),
    ...(hasAfter && { after }),
    unknownKeys,
  });
  const scenes = { s: { except: except.filter((key) => members[key]) } };
  return new (Base.define({ ...partsOf(where(false), validator), scenes }))().scene('s');
}

const READERS = {
  string: (value) => (typeof value === 'string' ? value : REFUSED),
  integer: (value) => (isWhole(value) ? Number(value) : REFUSED),
  limit: (value) => (value === 'all' ? value : value <= 50 ? READERS.integer(value) : REFUSED),
  choice(value) {
    if (!isObject(value)) return READERS.integer(value);
    return isWhole(value.n) ? { n: Number(value.n) } : REFUSED;
  },
};

function expectedMembers(members, value, validator, except = []) {
  if (!isObject(value)) return REFUSED;
  const unknown = Object.entries(value).filter(([key]) => !members[key]);
  const leftOut = except.filter((key) => members[key] && key in value);
  if (validator.unknownKeys === 'reject' && unknown.length + leftOut.length > 0) return REFUSED;
  const entries = Object.entries(members)
    .filter(([key]) => !except.includes(key))
    .map(([key, node]) => [key, expectedValue(node, value[key], validator)])
    .filter(([, member]) => member !== undefined);
  if (entries.some(([, member]) => member === REFUSED)) return REFUSED;
  return Object.fromEntries([...entries, ...(validator.unknownKeys === 'keep' ? unknown : [])]);
}

function expectedValue(node, sent, validator) {
  if (node.required && [undefined, null, ''].includes(sent)) return REFUSED;
  if (sent === '' && !validator.keepsEmpty) {
    if (node.nullable) return null;
    if (node.type !== 'string') return undefined;
  }
  if (sent === undefined) return undefined;
  if (sent === null) return node.nullable ? null : REFUSED;
  const value = node.members
    ? expectedMembers(node.members, sent, validator)
    : READERS[node.type](sent);
  if (value === REFUSED || (node.required && isObject(value) && Object.keys(value).length === 0))
    return REFUSED;
  return node.isRefined && !refine(value) ? REFUSED : value;
}

/** A value that mostly suits its node. */
function drawn(node, pick) {
  if (pick([0, 0, 0, 0, 0, 0, 0, 1])) return pick([undefined, null, '', '', 'a', 99, {}]);
  if (node.members) {
    const members = Object.entries(node.members).map(([key, one]) => [key, drawn(one, pick)]);
    return { ...Object.fromEntries(members), x: pick([undefined, undefined, undefined, 1, 7, 13]) };
  }
  const number = pick([1, '1', 2, '2', 3, '3', '7', '13', '99']);
  const others = {
    string: [String(number)],
    limit: [number, 'all'],
    choice: [number, { n: number, x: 13 }],
  };
  return pick(others[node.type] ?? [number]);
}

async function send(guards, body, headers) {
  const answer = {};
  const exchange = {
    context: {},
    headers,
    read: (source) => ({ body, path: { id: '5' } })[source],
    uploads: () => [],
    vary() {},
    send: ({ status }) => Object.assign(answer, { status }),
  };
  for (const guard of guards) if (!(await guard(exchange))) return answer;
  return { output: exchange.validated };
}

test('the answer is as the model says: alone, in a stack, and as a dry run', async () => {
  let passed = 0;
  const guardOf = (...args) => createMiddleware(args, (guard) => guard);
  const property = fc.asyncProperty(
    validators,
    fc.infiniteStream(fc.nat()),
    fc.boolean(),
    async (validator, numbers, codegen) => {
      configure({ codegen });
      const pick = (items) => items[numbers.next().value % items.length];
      const guard = guardOf(sceneOf(validator), { in: 'body', precognition: true });
      const byId = guardOf(Validate.define({ rules: { id: 'integer' } }), { in: 'path' });
      for (let attempt = 0; attempt < 6; attempt++) {
        const body = JSON.parse(JSON.stringify(drawn(validator, pick) ?? {}));
        if (!isObject(body)) continue;
        const fields = expectedMembers(validator.members, body, validator, validator.except);
        const passes = fields !== REFUSED && (!validator.hasAfter || after(fields));
        const answerWith = (more) =>
          passes ? { output: { ...fields, ...more } } : { status: 422 };
        const about = JSON.stringify(body);
        expect(await send([guard], body, {}), about).toEqual(answerWith({}));
        expect(await send([byId, guard], body, {}), about).toEqual(answerWith({ id: 5 }));
        // A dry run calls no `after`.
        expect(await send([guard], body, { precognition: 'true' }), about).toEqual({
          status: fields === REFUSED ? 422 : 204,
        });
        passed += Number(passes);
      }
    },
  );
  const settings = settingsFor(400);
  await fc.assert(property, settings);
  expect(passed).toBeGreaterThan(settings.numRuns);
});
