import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { sampleRules } from '../../packages/core/src/rule-samples.test-support.mjs';
import { allRules } from '../../packages/core/src/rules/all.js';
import { builtInRules } from '../../packages/core/src/rules/built-in.js';
import { OTHER_RULES } from '../../packages/core/src/rules/rule-lists.js';
import { inTests, node } from '../support/scratch.js';

/** A page's script, minified and in one file. */
async function bundle(contents) {
  const stdin = { contents, resolveDir: inTests('') };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, write: false });
  return outputFiles[0].text;
}

/** What the script leaves in `outcome`, in a page that forbids generated code. */
async function outcomeOf(contents) {
  const page = { URL, TextEncoder, TextDecoder, structuredClone };
  const attempt =
    'const attempt = (work) => { try { return work(); } catch (error) { return error.message; } };';
  runInNewContext(await bundle(`${attempt}\n${contents}`), page, {
    contextCodeGeneration: { strings: false },
  });
  return JSON.parse(JSON.stringify(await page.outcome));
}

const SAMPLE_RULES = sampleRules(allRules);
const EXTRAS = Object.keys(OTHER_RULES).filter(Boolean);

test('a login form is under 65,000 bytes gzipped, and works', async () => {
  const form = `import { Validate } from '@scenegate/core/lite';
    class Login extends Validate.define({
      rules: { email: 'required|email', password: 'required|string|min:8', remember: 'boolean' },
      preprocessors: { email: 'trim' },
    }) {}
    const check = (data) => new Login().safeCheck(data);
    globalThis.outcome = [check({ email: ' a@b.cd ', password: 'long enough', remember: '1' }).data, check({ email: 'a' }).errors.all()];`;
  expect(gzipSync(await bundle(form)).length).toBeLessThan(65_000);
  expect(await outcomeOf(form)).toEqual([
    { email: 'a@b.cd', password: 'long enough', remember: true },
    ['email must be an email address.', 'password is required.'],
  ]);
});

test('the lite entry knows the name of every rule', () => {
  expect(Object.keys(builtInRules).sort()).toEqual(Object.keys(allRules).sort());
});

test.each(['', ...EXTRAS])(
  'with the extra "%s", a rule works as in the main entry, or says what it needs',
  async (extra) => {
    const trial = `configure({ enums: { Level: { Low: 1 } } });
    const values = [undefined, '', 'a', '12', 1, true, '2020-01-01', 'a@b.cd', ['a'], { a: 1 }];
    globalThis.outcome = ${JSON.stringify(SAMPLE_RULES)}.map((rule) =>
      attempt(() => values.map((a) => Validate.make({ a: rule }).safeCheck({ a, other: 1 })).map((one) => one.data ?? one.errors.all())));`;
    const main = await outcomeOf(
      `import { configure, Validate } from '@scenegate/core';\n${trial}`,
    );
    const lite = await outcomeOf(
      `import { configure, include, Validate, ${extra} } from '@scenegate/core/lite';\ninclude(${extra});\n${trial}`,
    );
    const expected = SAMPLE_RULES.map((rule, at) => {
      const name = rule.split(':')[0];
      const needed = Object.keys(OTHER_RULES).find((one) =>
        OTHER_RULES[one].split(' ').includes(name),
      );
      if (needed === undefined || (needed && needed === extra)) return main[at];
      const remedy = needed ? `Call include(${needed}).` : 'Import Validate from the main entry.';
      return expect.stringContaining(
        `field "a": The rule "${name}" is not in the lite entry. ${remedy}`,
      );
    });
    expect(lite).toEqual(expected);
  },
);

test('what else is left out says so, and is never passed over', async () => {
  const outcome =
    await outcomeOf(`import { configure, dateRules, include, Rule, UploadedFile, Validate } from '@scenegate/core/lite';
    const check = (rules, rest) => attempt(() => Object.assign(Validate.make(rules), rest).check({ a: '2020-01-01' }));
    const casts = { a: 'date' };
    const before = [check({ a: [/x/] }), check({ a: 'or:url,integer' }), check({ a: 'email:dns' }), check({ a: [Rule.date()] }), check({ a: 'string' }, { casts }),
      attempt(() => Validate.make({}).toJsonSchema()), attempt(() => include('dates'))];
    include(dateRules);
    const detected = new UploadedFile({ name: 'a', size: 0 }).detectType().catch(({ message }) => message);
    globalThis.outcome = Promise.all([...before, detected, check({ a: [Rule.date()] }, { casts })]);`);
  expect(outcome).toEqual([
    expect.stringContaining('include(patternRules)'),
    expect.stringContaining('include(formatRules)'),
    expect.stringContaining('include(formatRules)'),
    expect.stringContaining('include(dateRules)'),
    expect.stringContaining('The cast "date" is not in the lite entry. Call include(dateRules).'),
    'JSON Schema is not in the lite entry. Import Validate from the main entry.',
    'include takes extras, such as dateRules.',
    'detectType is not in the lite entry. Import Validate from the main entry.',
    { a: '2020-01-01T00:00:00.000Z' },
  ]);
});

test('an extra that is included after a first message brings its own messages', async () => {
  const outcome =
    await outcomeOf(`import { dateRules, include, Validate } from '@scenegate/core/lite';
    const say = (a) => Validate.make({ a }).safeCheck({ a: 'x' }).errors.first();
    globalThis.outcome = [say('integer'), (include(dateRules), say('date'))];`);
  expect(outcome).toEqual(['a must be a whole number.', 'a must be a real date.']);
});

test("a user's global rule wins over a later rule that the lite entry lacks", async () => {
  const outcome = await outcomeOf(`import { configure, Validate } from '@scenegate/core/lite';
    configure({ rules: { phone: (_field, value) => value === 7 } });
    globalThis.outcome = Validate.make({ a: 'phone' }).check({ a: 7 });`);
  expect(outcome).toEqual({ a: 7 });
});

test('with definitionChecks, the lite entry finds the slips that the main one finds', async () => {
  const trial = `globalThis.outcome = [
    { rules: { a: 'requird' } },
    { rules: { a: [(value) => value !== ''] } },
    { rules: { a: 'string' }, preprocessors: { a: 'toLowerCase' } },
    { rules: { name: 'string' }, attributes: { nmae: 'Name' } },
    { rules: { a: 'integer' }, defaults: { a: 'x' } },
    { rules: { name: 'string', b: 'same:nmae' } },
  ].map((definition) => attempt(() => new (Validate.define(definition))().safeCheck({}).success));`;
  const lite = `import { definitionChecks, include, Validate } from '@scenegate/core/lite';`;
  const main = await outcomeOf(`import { Validate } from '@scenegate/core';\n${trial}`);
  expect(main.filter((one) => typeof one !== 'string')).toEqual([]);
  expect(await outcomeOf(`${lite} include(definitionChecks);\n${trial}`)).toEqual(main);
  expect((await outcomeOf(`${lite}\n${trial}`)).slice(0, 3)).toEqual([
    expect.stringMatching(/Unknown rule "requird"\.$/),
    main[1],
    expect.stringContaining('Unknown processor "toLowerCase"'),
  ]);
});

test('Chinese is a pack for the lite entry, with the texts of the main one', async () => {
  const message = `globalThis.outcome = Validate.make({ a: 'required' }).safeCheck({}, { locale: 'zh' }).errors.first();`;
  const main = await outcomeOf(`import { Validate } from '@scenegate/core';\n${message}`);
  expect(main).toMatch(/\p{sc=Han}/u);
  expect(
    await outcomeOf(`import { configure, Validate } from '@scenegate/core/lite';
      import zhCN from '@scenegate/core/locales/zh-CN';
      configure({ translations: { 'zh-CN': zhCN } });\n${message}`),
  ).toBe(main);
});

test.each([
  ['Validator', `Validator.make({ a: 'x' }, { a: 'date' }).fails()`],
  ['configure', `attempt(() => configure({ http: { format: 'x' } })).includes('format')`],
  [
    'UploadedFile',
    `new UploadedFile({ name: 'a', size: 0, buffer: new Uint8Array() }).detectType().then(Boolean)`,
  ],
])('a bundle that takes only %s from the main entry lacks nothing', async (name, isTrue) => {
  expect(
    await outcomeOf(`import { ${name} } from '@scenegate/core';\nglobalThis.outcome = ${isTrue};`),
  ).toBe(true);
});

test('a class from the lite entry is a class of the main one, and whole behind an adapter', async () => {
  const program = `import assert from 'node:assert/strict';
    import { Validate } from '@scenegate/core/lite';
    const rules = { zone: 'timezone' };
    assert.throws(() => Validate.make(rules).check({}), /not in the lite entry/);
    await import('@scenegate/express');
    assert.equal(Validate.make(rules).safeCheck({ zone: 'Mars' }).success, false);
    assert.equal((await import('@scenegate/core')).Validate, Validate);`;
  expect(await node(['--input-type=module', '-e', program])).toMatchObject({ code: 0, stderr: '' });
});

test('what only define has works in the lite entry as in the main one', async () => {
  const trial = `const Base = Validate.define({ empty: 'keep', unknownKeys: 'keep', after: ({ n }) => n !== 7 });
    const Card = Validate.define({ rules: { number: 'required|integer' } });
    const Order = Base.define({
      rules: { n: 'integer', pay: Rule.anyOf([Card, 'in:cash']) },
      refine: { n: (n) => n !== 13 },
    });
    const inputs = [{ n: '1', x: 1, pay: { number: '4', x: 1 } }, { n: '' }, { n: '7' }, { n: '13' }, { pay: 'gold' }];
    globalThis.outcome = inputs.map((input) => new Order().safeCheck(input)).map((one) => one.data ?? one.errors.all());`;
  const from = (entry) => outcomeOf(`import { Rule, Validate } from '${entry}';\n${trial}`);
  const [passed, ...refused] = await from('@scenegate/core/lite');
  expect(passed).toEqual({ n: 1, x: 1, pay: { number: 4 } });
  expect([passed, ...refused]).toEqual(await from('@scenegate/core'));
  expect(refused.every(Array.isArray)).toBe(true);
});
