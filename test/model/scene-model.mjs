// What a passing check must have done, worked out naively from a description of the validators.
// It shares no code with the engine, and looks only at the output.

const isContainer = (value) => typeof value === 'object' && value !== null;
const isEmpty = (value) =>
  value === undefined || value === null || (typeof value === 'string' && value.trim() === '');
const isMadeUp = (value) =>
  value === 'POST' || (isContainer(value) && Object.values(value).some(isMadeUp));
const keysOf = (path) => path.split('.');
const fits = (pattern, path) => pattern.every((key, at) => key === '*' || key === path[at]);
const covers = (name, path) => keysOf(name).length <= path.length && fits(keysOf(name), path);

const RULES = {
  required: () => true,
  nullable: () => true,
  string: (value) => typeof value === 'string',
  integer: (value) => /^\d+$/.test(value) && !isContainer(value),
  array: isContainer,
  'min:2': (value, rules) => sizeOf(value, rules) >= 2,
  'max:3': (value, rules) => sizeOf(value, rules) <= 3,
  'in:a,2': (value, rules) =>
    (isContainer(value) && rules.includes('array') ? Object.values(value) : [value]).every(
      (item) => item === 'a' || item === '2' || item === 2,
    ),
  tagged: () => false,
  own: (value) => value !== 'bad',
};

function sizeOf(value, rules) {
  if (isContainer(value)) return (Array.isArray(value) ? value : Object.keys(value)).length;
  return rules.includes('integer') ? Number(value) : String(value).length;
}

function* placesIn(value, path = []) {
  if (path.length > 0) yield [path, value];
  if (isContainer(value))
    for (const [key, item] of Object.entries(value)) yield* placesIn(item, [...path, key]);
}

const valueAt = (data, path) =>
  path.reduce((value, key) => (isContainer(value) ? value[key] : undefined), data);

/** A validator's entries, with those of the validators that the output shows it to have entered. */
function entriesOf(spec, data, prefix = []) {
  const own = spec.entries.map(({ path, rules }) => ({
    pattern: [...prefix, ...keysOf(path)],
    rules,
    home: prefix,
  }));
  const inner = spec.nested.flatMap(({ key, branches, validator }) => {
    const [home, value] = [[...prefix, key], valueAt(data, [...prefix, key])];
    const holder = { pattern: home, rules: ['array'], home: prefix, isHolder: true };
    if (!isContainer(value)) return [holder];
    if (!branches) return [holder, ...entriesOf(validator, data, home)];
    const tag = { pattern: [...home, 'kind'], rules: ['required'], home, isTag: true };
    if (!Object.hasOwn(branches, value.kind)) return [{ ...holder, rules: ['tagged'] }];
    return [holder, tag, ...entriesOf(branches[value.kind], data, home)];
  });
  return [...own, ...inner];
}

/** `scene` is `{ only, without, partial }`, as its form should come to. */
function viewOf(spec, output) {
  const { only, without = [], partial } = spec.scene;
  const entries = entriesOf(spec, output);
  const isSelected = (path) =>
    (!only || only.some((name) => covers(name, path))) &&
    !without.some((name) => covers(name, path));
  const at = (path) =>
    entries.filter(({ pattern }) => pattern.length === path.length && fits(pattern, path));
  const below = (path) =>
    entries.filter(
      ({ pattern }) => pattern.length > path.length && fits(pattern.slice(0, path.length), path),
    );
  const checks = (path) =>
    at(path).length > 0 && (isSelected(path) || at(path).some(({ isTag }) => isTag));
  return {
    entries,
    rulesAt: (path) => (isSelected(path) ? at(path).flatMap(({ rules }) => rules) : []),
    mayLack: (path) => !isSelected(path) || (partial && !path.some((key) => /^\d$/.test(key))),
    declares(path, value) {
      const keepsAll = (parent) => checks(parent) && below(parent).length === 0;
      const isWayIn = isContainer(value) && below(path).length > 0;
      return (
        checks(path) ||
        isWayIn ||
        path.some((_, depth) => depth > 0 && keepsAll(path.slice(0, depth)))
      );
    },
  };
}

const casts = ({ autoCast, nested }) =>
  autoCast ||
  nested.some(({ validator, branches }) => Object.values(branches ?? [validator]).some(casts));

/** Everything that is wrong with an output which these stacked validators let through. */
export function faultsIn(specs, output) {
  const views = specs.map((spec) => viewOf(spec, output));
  const faults = [];
  for (const [path, value] of placesIn(output)) {
    if (!views.some((view) => view.declares(path, value)))
      faults.push(`${path.join('.')} is undeclared`);
    // What a postprocessor puts in place of nothing has met no rule.
    if (isEmpty(value) || isMadeUp(value)) continue;
    for (const view of views) {
      const rules = view.rulesAt(path);
      // A cast comes after the rules.
      const isExcused = (rule) =>
        rule === 'string' && typeof value === 'number' && specs.some(casts);
      const broken = rules.filter((rule) => !RULES[rule](value, rules) && !isExcused(rule));
      faults.push(...broken.map((rule) => `${path.join('.')} breaks ${rule}`));
    }
  }
  for (const [parent, value] of [[[], output], ...placesIn(output)]) {
    for (const view of isContainer(value) ? views : []) {
      for (const { pattern, rules, isTag } of view.entries) {
        const path = [...parent, pattern.at(-1)];
        const isHere =
          pattern.length === path.length && pattern.at(-1) !== '*' && fits(pattern, path);
        const isNeeded = isHere && rules.includes('required') && (isTag || !view.mayLack(path));
        if (isNeeded && isEmpty(valueAt(output, path))) faults.push(`${path.join('.')} is missing`);
      }
    }
  }
  return faults;
}
