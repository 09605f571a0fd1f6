// Random definitions as source text, and inputs that are mended until they pass.
// biome-ignore-all format: tables

const PRESENCE = ['', '', 'required', 'required', 'nullable', 'present', 'sometimes|required', 'nullable|required',
  'filled', 'required_if:a,1', 'exclude_if:a,1', 'nullable|exclude_with:a', 'exclude', 'prohibited'];
const SCALARS = ['', 'string', 'string', 'integer', 'integer', 'numeric', 'boolean', 'integer:strict', 'boolean:strict', 'string|integer',
  'in:1,a', 'integer|in:1,2', 'numeric|in:1.0,2', 'string|in:a,b', 'boolean|in:1', 'not_in:b', 'digits:1', 'integer|digits:1', 'regex:/1/',
  'alpha_num', 'email', 'date', 'date_format:Y', 'integer|date_format:Y', 'decimal:0,1', 'multiple_of:1', 'accepted', 'boolean|accepted',
  'json', 'max:5', 'string|max:1', 'list', 'array', 'object', 'list|in:1,a', 'length:1', 'or:integer,email'];
const CONTAINERS = ['', '', 'array', 'object', 'list', 'max:3', 'array:x,[y],[z]'];
const CASTS = ["'int'", "'string'", "'bigint'", "'boolean'", "'float'", "'date'", "'json'", "['string', 'bool']", '(value: unknown) => [value]'];
const FILTERS = ["'trim'", "'intval'", "['trim', 'strtolower']", '(value) => value', '(value) => ({ value })', '(value) => (value ? undefined : 1)'];
const DEFAULTS = ['1', "'a'", "''", 'true', '[]', '{}', '() => undefined', 'null', '() => 1', '() => null'];
const ALTERNATIVES = ["'integer'", "'boolean'", "'in:a,b'", "'nullable|email'", "['numeric', 'min:2']", "'list'", "'string|max:1'", "'date'", "'flag'"];
const GUARDS = ["(value: unknown): value is string => typeof value === 'string'", "(value: unknown): value is 1 | 'a' | true => [1, 'a', true].includes(value as 1)"];
const VALUES = [undefined, null, '', ' ', '\u00a0', 'a', 'b', '1', '2', '1.0', '2024', '2024-01-02', 'a@b.cd', 'on', 0, 1, 2, 1.5, 2024, true, false,
  [], {}, [1], ['a'], { x: 1 }, { 0: 'a' }];

/** Leaves, and the parents that may have rules of their own. */
const SHAPES = [[['b']], [['c']], [['p.x', 'p.y'], 'p'], [['l.*'], 'l'], [['r.*.x', 'r.*.y'], 'r', 'r.*'], [['d.e.x'], 'd', 'd.e']];

export function generator(seed) {
  let state = seed;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const pick = (items) => items[Math.floor(random() * items.length)];
  const some = (items, share) => items.filter(() => random() < share);
  const rule = (types) => JSON.stringify([pick(PRESENCE), pick(types)].filter(Boolean).join('|'));
  const table = (keys, write) => `{ ${keys.map((key) => `'${key}': ${write(key)}`).join(', ')} }`;

  /** A function that notes what it gets, under a name that stands only there in the source. */
  let watchers = 0;
  const watcher = (label) => `(value) => { note('${watchers++} ${label}', value); return true; }`;

  /** `nested` are expressions for validators that it may hold, each with the names of some of its fields. */
  function definition(nested = []) {
    const shapes = some(SHAPES, 0.4);
    const leaves = ['a', ...shapes.flatMap(([paths]) => paths)];
    const parents = shapes.flatMap(([, ...paths]) => some(paths, 0.5));
    const held = nested.length > 0 ? some(['n', 'm.*'], 0.4).map((path) => [path, ...pick(nested)]) : [];
    const either = some(['e', 'f.*'], 0.25);
    const alternative = () => (nested.length > 0 && random() < 0.3 ? pick(nested)[0] : pick(ALTERNATIVES));
    const tuple = random() < 0.25 ? ['t.0', 't.1'] : [];
    leaves.push(...tuple);
    const rules = [
      ...either.map((path) => `'${path}': [${rule([''])}, Rule.anyOf([${alternative()}, ${alternative()}])]`),
      ...(tuple.length > 0 ? [`t: ${rule(['list|size:2'])}`] : []),
      ...leaves.map((path) => `'${path}': ${path === 'a' ? JSON.stringify(pick(SCALARS)) : rule(SCALARS)}`),
      ...parents.map((path) => `'${path}': ${rule(CONTAINERS)}`),
      ...held.map(([path, source]) => `'${path}': [${rule([''])}, ${source}]`),
    ];
    const names = [...leaves.slice(1), ...parents, ...either, ...held.flatMap(([path, , inner]) => [path, ...inner.map((name) => `${path}.${name}`)])];
    const list = (share) => JSON.stringify(some(names, share));
    const scene = some([
      `fields: ${JSON.stringify(['a', ...some(names, 0.6)])}`, `except: ${list(0.2)}`, `partial: ${pick(['true', list(0.4)])}`,
      `remove: ${table(some(leaves, 0.3), () => pick(['null', "'required'", "'nullable|string'", "'integer|in'"]))}`,
      `append: ${table(some(names, 0.2), () => pick(["'required'", "'nullable'", "'max:9'"]))}`,
    ], 0.5);
    const changed = [...leaves, ...parents];
    const refined = some([...new Set([...leaves, ...names])].filter((path) => !parents.includes(path) && !['n', 'm.*'].includes(path)), 0.3);
    return {
      groups: "{ flag: 'boolean' }",
      ...(random() < 0.3 && { empty: "'keep'" }),
      ...(random() < 0.3 && { unknownKeys: pick(["'keep'", "'keep'", "'strip'"]) }),
      paths: [...leaves, ...parents, ...names],
      rules: `{ ${rules.join(', ')} }`,
      scenes: `{ s: { ${scene.join(', ')} }, t: { use: 's', ${pick(['partial: true', `except: ${list(0.2)}`, `fields: ${list(0.3)}`])} } }`,
      refine: table(refined, (path) => (random() < 0.25 ? pick(GUARDS) : watcher(path))),
      after: watcher('after'),
      casts: table(some(leaves, 0.15), () => pick(CASTS)),
      defaults: table(some(changed, 0.15), () => pick(DEFAULTS)),
      filters: table(some(changed, 0.12), () => pick(FILTERS)),
      postprocessors: table(some(leaves, 0.05), () => pick(["'trim'", '() => 5', '(value: unknown) => (value ? undefined : true)'])),
    };
  }

  function put(data, [key, ...rest], value) {
    const at = key === '*' ? pick([0, 0, 1]) : key;
    if (rest.length === 0) data[at] = structuredClone(value);
    else {
      if (typeof data[at] !== 'object' || data[at] === null || random() < 0.05) data[at] = /^[*\d]$/.test(rest[0]) && random() < 0.8 ? [] : {};
      put(data[at], rest, value);
    }
  }

  /** The output for a random input, if a few changes make that pass. */
  function passingOutput(view, paths) {
    const data = {};
    for (const path of some(paths, 0.6)) put(data, path.split('.'), pick(VALUES));
    for (let attempt = 0; attempt < 60; attempt++) {
      const result = view.safeCheck(JSON.parse(JSON.stringify(data)));
      if (result.success) return result.data;
      for (const { path } of result.errors.issues) put(data, path, path.at(-1) === 'kind' ? pick(['one', 2, '2', true, 'true']) : pick(VALUES));
    }
    return undefined;
  }

  return { definition, passingOutput };
}

/** A value as an expression that has its exact type. */
export function literalOf(value) {
  if (value instanceof Date) return 'new Date()';
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return `[${Array.from(value, literalOf)}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined';
  return `{${Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${literalOf(item)}`)}}`;
}
