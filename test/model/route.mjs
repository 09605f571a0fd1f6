// Turns descriptions into real validators whose functions record their calls, and sends them requests.
import { createMiddleware, Rule, Validate } from './engine.mjs';
import {
  accepts,
  CASTS,
  FILTERS,
  isContainer,
  isObject,
  isOn,
  PREPROCESSORS,
  SCHEMAS,
} from './functions.mjs';
import { homeOf, kindPathOf, rowKeysOf, selectorKeysOf, topKeysOf } from './programs.mjs';

/** A judging function leaves this key in the objects that it gets. */
const MARK = 'touched';

/** `run.data` holds these too, where a validator reads the headers. */
const OWN_HEADERS = ['content-type', 'precognition', 'precognition-validate-only'];

function mark(value) {
  if (!isContainer(value)) return;
  for (const item of Object.values(value)) mark(item);
  if (isObject(value) && Object.keys(value).length > 0) value[MARK] = true;
}

export function unmarked(value) {
  if (Array.isArray(value)) return value.map(unmarked);
  if (!isObject(value)) return value;
  const entries = Object.entries(value).filter(([key]) => key !== MARK);
  return Object.fromEntries(entries.map(([key, item]) => [key, unmarked(item)]));
}

function build(validator, index, route) {
  const { dialect, fields, waits = 0 } = validator;
  let made = 0;
  /** Records a call, and gives its answer at once or after a wait. */
  const answering = () => {
    const isLate = (waits >> (made++ % 8)) & 1;
    return (call, work) => {
      const recorded = { by: index, ...unmarked(call) };
      for (const header of OWN_HEADERS) delete recorded.data?.[header];
      route.calls.push(recorded);
      return isLate ? Promise.resolve().then(work) : work();
    };
  };
  // Outside strict a function gets the engine's own data, and a change there is a change to the value.
  const touch = dialect === 'strict' || route.isAlone ? mark : () => {};
  /** Validators share these functions, and only the same function counts as already applied. */
  const shared = (key, make) => {
    route.shared[key] ??= make(answering());
    return route.shared[key];
  };

  function instanceOf(parts, methods = {}) {
    if (!validator.isDefined) return Object.assign(new Validate(), parts, methods);
    const Defined = Validate.define(parts);
    Object.assign(Defined.prototype, methods);
    return new Defined();
  }

  function rulesOf(path) {
    const field = fields[path];
    const kind = kindPathOf(path).slice(homeOf(fields, path) ? -1 : 0);
    const condition = (name) => {
      if (!name?.endsWith('If')) return /_(if|unless)$/.test(name) ? `${name}:${kind},x` : name;
      const answer = answering();
      return Rule[name](({ data }) =>
        answer({ role: name, path, data }, () => isOn(data, dialect)),
      );
    };
    const answer = answering();
    const own = (attribute, value, _, run) => {
      const data = field.own === 'data' ? run.data : undefined;
      return answer({ role: 'rule', path, attribute, value, data }, () => {
        touch(value);
        touch(data);
        return accepts(value);
      });
    };
    const schema = (answerAs) => ({
      '~standard': {
        version: 1,
        vendor: 'model',
        validate: (value) =>
          answerAs({ by: 'any', role: 'schema', path, value }, () => {
            const given = SCHEMAS[field.schema](value);
            return given === undefined ? { issues: [{ message: 'No.' }] } : { value: given };
          }),
      },
    });
    return [
      condition(field.exclude),
      condition(field.presence),
      field.nullable && 'nullable',
      field.own && field.ownIsFirst && own,
      field.nested ? instanceOf(partsOf(path)) : field.type,
      field.schema && shared(`schema ${path}`, schema),
      field.bound,
      field.own && !field.ownIsFirst && own,
    ].filter(Boolean);
  }

  function partsOf(home) {
    const each = (part, make) =>
      Object.fromEntries(
        Object.keys(fields)
          .filter((path) => homeOf(fields, path) === home && part in fields[path])
          .map((path) => [path.slice(home && home.length + 1), make(path, fields[path][part])]),
      );
    const changing = (role, table) => (path, name) => {
      const answer = answering();
      return (value) =>
        answer({ role, path, value }, () => table[name](value, rowKeysOf(validator)));
    };
    const preprocessor = (path, name) =>
      shared(
        `${name} ${path}`,
        (answer) => (value) =>
          answer({ by: 'any', role: name, path, value }, () => PREPROCESSORS[name](value)),
      );
    return {
      dialect,
      rules: each('type', rulesOf),
      defaults: each('default', (_, value) => value),
      preprocessors: each('pre', preprocessor),
      // Filters run in the order of their keys, and those of the members are to come first.
      filters: Object.fromEntries(
        Object.entries(each('filter', changing('filter', FILTERS))).reverse(),
      ),
      casts: each('cast', changing('cast', CASTS)),
    };
  }

  const parts = partsOf('');
  const [afterwards, choosing] = [answering(), answering()];
  const scene = validator.hook
    ? { after: (data) => afterwards({ role: 'hook', path: '', value: data }, () => true) }
    : {};
  const methods = {};
  const first = selectorKeysOf(validator);
  if (first.length > 0) {
    const rest = topKeysOf(validator).filter((key) => !first.includes(key));
    Object.assign(scene, { fields: first, use: 'rest' });
    methods.useRest = () => choosing({ role: 'scene', path: '' }, () => rest);
  }
  if (validator.scene === 'method' && parts.rules.on) {
    const { on } = parts.rules;
    parts.rules.on = [];
    methods.sceneS = (builder) =>
      choosing({ role: 'scene', path: '' }, () => {
        builder.getData('on');
        builder.append('on', on);
      });
  }
  return instanceOf({ ...parts, scenes: { s: scene } }, methods);
}

function asPairs(value, name) {
  if (!isContainer(value)) return [[name, value]];
  return Object.entries(value).flatMap(([key, item]) =>
    asPairs(item, name ? `${name}[${key}]` : key),
  );
}

/** A function that sends a request through the stack's middleware. The last one answers dry runs. */
export function routeOf(stack) {
  const route = { calls: [], shared: {}, isAlone: stack.length === 1 };
  const guards = stack.map((validator, index) => {
    const options = { in: validator.in, precognition: index === stack.length - 1 };
    return createMiddleware([build(validator, index, route), 's', options], (guard) => guard);
  });
  return async (request, dryRun) => {
    route.calls = [];
    const sent = structuredClone(request);
    const answer = { status: 200, calls: route.calls, sent };
    const sources = {
      query: new URLSearchParams(asPairs(sent.query)),
      body: sent.isForm ? new URLSearchParams(asPairs(sent.body)) : sent.body,
      path: sent.path,
    };
    const exchange = {
      context: {},
      headers: {
        ...sent.header,
        'content-type': `application/${sent.isForm ? 'x-www-form-urlencoded' : 'json'}`,
        ...(dryRun && { precognition: 'true' }),
        ...(dryRun?.length > 0 && { 'precognition-validate-only': dryRun.join() }),
      },
      read: (source) => sources[source],
      uploads: () => [],
      vary() {},
      send: ({ status, body }) => Object.assign(answer, { status, body }),
    };
    try {
      for (const guard of guards) if (!(await guard(exchange))) return answer;
    } catch (error) {
      if (error.name !== 'ValidateRuntimeException') throw error;
      return { ...answer, status: 500, body: error.message };
    }
    return { ...answer, output: exchange.validated };
  };
}
