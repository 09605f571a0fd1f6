// The plain six-field check, and that check with one thing added. A case's `call` gives the
// validated data, and throws if its input is refused.
import { BaseRule, configure, Validate } from '@scenegate/core';
import { validate } from '@scenegate/express';
import { requestOf } from './express-like.mjs';
import { ENUMS, SAMPLES } from './rule-samples.mjs';
import { inputs } from './workloads.mjs';

configure({ enums: ENUMS });

const RULES = {
  name: 'required|string|max:50',
  city: 'required|string|max:64',
  age: 'required|integer|between:18,120',
  score: 'required|numeric|min:0',
  role: 'required|in:admin,editor,viewer',
  active: 'required|boolean',
};
const plain = (n) => ({
  name: `Member ${n}`,
  city: 'Bergen',
  age: 20 + n,
  score: n + 0.5,
  role: n % 2 ? 'admin' : 'editor',
  active: n % 2 === 0,
});

const inputsWith = (added) =>
  inputs((n) => ({
    ...plain(n),
    ...JSON.parse(JSON.stringify(added).replaceAll('##', 10 + (n % 18))),
  }));

function validatorWith({ rules, ...fields }, Base = Validate) {
  return Object.assign(new (class extends Base {})(), { rules: { ...RULES, ...rules }, ...fields });
}

function caseOf(name, fields, added, Base) {
  const validator = validatorWith(fields, Base);
  return { name, inputs: inputsWith(added), call: (input) => validator.check(input) };
}

function uploadCase(rule, upload) {
  const validator = validatorWith({ rules: { value: rule } });
  const isAsync = !/^(?:file|extensions)\b/.test(rule);
  const call = (input) => {
    input.value = upload();
    return isAsync ? validator.checkAsync(input) : validator.check(input);
  };
  return {
    name: `\`${rule}\`${isAsync ? ', reading the file' : ''}`,
    inputs: inputsWith({}),
    call,
    isAsync,
  };
}

function sampleCase([rule, value, other]) {
  if (typeof value === 'function') return uploadCase(rule, value);
  const path = rule === 'distinct' ? 'value.*' : 'value';
  const beside = rule === 'confirmed' ? { value_confirmation: value } : { other };
  return caseOf(`\`${rule}\``, { rules: { [path]: rule } }, { value, ...beside });
}

const isEven = (text) => text.length % 2 === 0;

class Even extends BaseRule {
  passes(_field, value) {
    return isEven(value);
  }
}

class WithMethod extends Validate {
  ruleEven(_field, value) {
    return isEven(value);
  }
}

class Address extends Validate {
  rules = { street: 'required|string|max:64', zip: 'required|string|max:8' };
}

class Pickup extends Validate {
  rules = { shop: 'required|integer' };
}

function middlewareCase(name, sourcesOf) {
  const middleware = validate(
    class extends Validate {
      rules = RULES;
    },
  );
  const [response, next] = [{ vary() {} }, () => {}];
  // A new request each time, as the middleware remembers those that it has seen.
  const call = ({ method, headers, params, query, body }) => {
    const request = { method, headers, params, query, body, readableDidRead: true };
    middleware(request, response, next);
    if (request.validated === undefined) throw new Error('The middleware did not go on at once.');
    return request.validated;
  };
  return { name, inputs: inputs((n) => requestOf(sourcesOf(plain(n)))), call };
}

const asQuery = (data) =>
  Object.fromEntries(new URLSearchParams({ ...data, active: +data.active }));
const text = { rules: { value: 'string' } };
const word = { value: 'word##' };
const address = { street: '## Quay Street', zip: '50##' };
const Delivery = Validate.union('by', { post: Address, pickup: Pickup });

export const plainCase = caseOf('The plain check', {}, {});

export const cases = [
  ...SAMPLES.map(sampleCase),
  caseOf('A default', { ...text, defaults: { value: 'none' } }, {}),
  caseOf(
    'The `trim` preprocessor',
    { ...text, preprocessors: { value: 'trim' } },
    { value: ' word## ' },
  ),
  caseOf(
    'The `strtolower` filter',
    { ...text, filters: { value: 'strtolower' } },
    { value: 'Word##' },
  ),
  caseOf(
    'The `int` cast',
    { rules: { value: 'integer' }, casts: { value: 'int' } },
    { value: '##' },
  ),
  caseOf('A custom rule: closure', { rules: { value: [(_field, value) => isEven(value)] } }, word),
  caseOf('A custom rule: method', { rules: { value: 'even' } }, word, WithMethod),
  caseOf('A custom rule: class', { rules: { value: [Even] } }, word),
  {
    ...caseOf(
      '`after:today` in the zone Europe/Berlin',
      { rules: { value: 'after:today' } },
      { value: '2131-05-##' },
    ),
    timezone: 'Europe/Berlin',
  },
  caseOf('A nested validator', { rules: { value: [Address] } }, { value: address }),
  caseOf('A union', { rules: { value: [Delivery] } }, { value: { by: 'post', ...address } }),
  middlewareCase('The middleware, with a JSON body', (body) => ({ body })),
  middlewareCase('The middleware, with a query', (data) => ({ query: asQuery(data) })),
];
