// Drives the built manual, its search and its playground in headless Chromium: `pnpm test:site`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { after, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import express from 'express';
import { chromium } from 'playwright-core';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const server = express()
  .use(express.static(here('../../docs/.vitepress/dist')))
  .listen(0, '127.0.0.1');
await once(server, 'listening');
const origin = `http://127.0.0.1:${server.address().port}`;
const browser = await chromium.launch({
  executablePath:
    process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
  args: ['--disable-gpu', '--disable-quic'],
});
after(async () => {
  await browser.close();
  server.close();
});

/** A test with a page of its own, which must log no error and ask no other host for anything. */
function pageTest(title, drive, options = {}) {
  test(title, async (t) => {
    const viewport = { width: 1200, height: 640 };
    const context = await browser.newContext({ baseURL: origin, viewport, ...options });
    t.after(() => context.close());
    context.setDefaultTimeout(60_000);
    const problems = [];
    context.on('weberror', (error) => problems.push(error.error().message));
    context.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    context.on('request', (request) => {
      if (new URL(request.url()).origin !== origin) problems.push(request.url());
    });
    await drive(await context.newPage());
    assert.deepEqual(problems, []);
  });
}

const shoot = (page, name) => page.screenshot({ path: here(`../.artifacts/site-${name}.png`) });
const editor = (page, name) => page.getByRole('textbox', { name, exact: true });
const result = (page) => page.getByRole('region', { name: 'Result' });
const shows = (page, text) => result(page).getByText(text).first().waitFor();
const pick = (page, name) => page.getByRole('button', { name }).click();
const output = async (page) => JSON.parse(await editor(page, 'Output').innerText());
const rows = async (page) =>
  (await result(page).locator('tbody tr').allInnerTexts()).map((row) => row.split('\t'));

function linkTo(definition, input, scene = '') {
  const text = typeof definition === 'string' ? definition : JSON.stringify(definition);
  const state = { definition: text, scene, input: JSON.stringify(input) };
  return `/playground.html#${new URLSearchParams(state)}`;
}

async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run(".playground")');
  assert.deepEqual(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    [],
  );
}

pageTest('the search finds a rule in the manual, and an export', async (page) => {
  await page.goto('/', { waitUntil: 'networkidle' });
  await shoot(page, 'home');
  const search = async (words, found) => {
    await pick(page, 'Search');
    await page.getByRole('searchbox').fill(words);
    const hit = page.locator(`.VPLocalSearchBox li:first-child > a[href*="${found}"]`);
    await hit.waitFor();
    await shoot(page, `search-${words}`);
    await hit.click();
    await page.waitForURL((url) => url.href.includes(found));
  };
  await search('required_unless', 'rules.html');
  await page.locator('main code', { hasText: 'required_unless' }).first().waitFor();
  await shoot(page, 'manual');
  await search('ErrorBag', '/classes/ErrorBag');
  await page.getByRole('heading', { level: 1, name: 'ErrorBag' }).waitFor();
  await page.locator('#example + div', { hasText: 'errors' }).waitFor();
  await shoot(page, 'export');
});

pageTest('a link to a file of the repository shows that file', async (page) => {
  await page.goto('/');
  await page.locator('main a[href$="LICENSE.html"]').click();
  await page.getByText('Permission is hereby granted').waitFor();
});

pageTest('the playground shows output, errors and mistakes', async (page) => {
  await page.goto('/');
  await page.getByRole('navigation', { name: 'Main' }).getByText('Playground').click();
  await shows(page, 'Passed');
  assert.deepEqual(await output(page), { name: 'Ada', email: 'ada@example.org', age: 36 });
  await assertAccessible(page);
  await shoot(page, 'playground');

  await pick(page, 'Bad input');
  await shows(page, 'Refused');
  assert.deepEqual(
    (await rows(page)).map(([field, rule]) => `${field} ${rule}`),
    ['name between', 'email email', 'age min'],
  );
  await assertAccessible(page);
  await shoot(page, 'playground-errors');

  await pick(page, 'Partial update');
  await shows(page, 'Grace');
  assert.deepEqual(await output(page), { id: 7, name: 'Grace' });

  await pick(page, 'Nested order');
  await shows(page, '94103');
  assert.deepEqual((await output(page)).lines, [
    { sku: 'tea', qty: 2 },
    { sku: 'cup', qty: 1 },
  ]);

  await pick(page, 'Misspelt rule');
  await shows(page, 'Did you mean "required"?');
  await shoot(page, 'playground-mistake');
});

pageTest('edits are checked, and the address brings them back', async (page) => {
  await page.goto('/playground.html');
  const definition = "{ rules: { n: 'integer', é: 'required' }, scenes: { 'a&b': ['n'] } }";
  await editor(page, 'Definition').fill(definition);
  await editor(page, 'Input').fill('{"n": ');
  await shows(page, 'The input is not JSON');
  await editor(page, 'Input').fill('{"n": "+5"}');
  await shows(page, 'Unknown scene "create"');
  await page.getByLabel('Scene', { exact: true }).selectOption('');
  await shows(page, 'é is required.');
  await page.getByLabel('Scene', { exact: true }).selectOption('a&b');
  await shows(page, 'Passed');

  await page.reload();
  await shows(page, 'Passed');
  assert.deepEqual(await output(page), { n: 5 });
  assert.equal(await editor(page, 'Definition').innerText(), definition);
  assert.equal(await page.getByLabel('Scene', { exact: true }).inputValue(), 'a&b');
});

pageTest('what a link holds stays text', async (page) => {
  const tag = '<img src=x onerror=alert(1)>{{1+1}}';
  const definition = { rules: { [tag]: 'required' }, messages: { required: tag } };
  await page.goto(linkTo({ ...definition, scenes: { [tag]: [tag] } }, {}, tag));
  await shows(page, 'Refused');
  assert.deepEqual(await rows(page), [[tag, 'required', tag]]);
  assert.equal(await page.locator('.playground img[src]').count(), 0);

  await page.goto(linkTo({ rules: { a: 'string' } }, {}, tag));
  await shows(page, 'Mistake in the definition');
  await shows(page, tag);

  await page.goto(linkTo("{ rules: (() => ({ a: 'string' }))() }", {}));
  await shows(page, 'the playground runs no functions');

  // The debugger may itself run text as code, so the attempt is made after its call has returned.
  const attempt = `new Promise((done) => setTimeout(done)).then(() => Function('')).catch((e) => e.name)`;
  assert.equal(await page.workers().at(-1).evaluate(attempt), 'EvalError');
});

pageTest('a link cannot hang the page', async (page) => {
  const backtracks = { rules: { a: 'regex:/^(a+)+$/' } };
  const doubles = { rules: { a: 'string' }, filters: { a: Array(40).fill('json_encode') } };
  for (const [definition, verdict] of [
    [backtracks, 'Stopped'],
    [doubles, 'at most 10 processors'],
  ]) {
    await page.goto(linkTo(definition, { a: `${'a'.repeat(60)}!` }));
    await shows(page, verdict);
    await pick(page, 'Sign-up');
    await shows(page, 'Passed');
  }
  await page.goto(linkTo('['.repeat(8000), {}));
  await shows(page, 'Cannot be read');
  await page.goto(linkTo(' '.repeat(60_000), {}));
  await page.getByText('This link is too long').waitFor();
});

pageTest('an address that is no state opens the first example', async (page) => {
  await page.goto('/playground.html#%E0%A4%A');
  await shows(page, 'Passed');
});

pageTest(
  'the playground fits a phone, in the dark',
  async (page) => {
    await page.goto('/playground.html');
    await shows(page, 'Passed');
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 390);
    await assertAccessible(page);
    await shoot(page, 'playground-phone');
  },
  { viewport: { width: 390, height: 1200 }, colorScheme: 'dark' },
);
