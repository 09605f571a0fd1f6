import assert from 'node:assert/strict';
import axe from 'axe-core';

const TAKEN = '#email-error:text-is("This e-mail address is taken.")';

const marked = (page) => page.$$eval('[aria-invalid="true"]', (all) => all.map(({ id }) => id));
const focused = (page) => page.evaluate('document.activeElement.id');

async function leaveEmail(page, text) {
  await page.fill('#email', text);
  await page.press('#email', 'Tab');
}

async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run()');
  assert.deepEqual(
    violations.map(({ help }) => help),
    [],
  );
}

/** Keeps a request back. The result lets it go, and waits until the page has had its answer. */
async function holdNextRequest(page, send) {
  let hold: (route: unknown) => void;
  const held = new Promise((resolve) => {
    hold = resolve;
  });
  await page.route('/users', hold, { times: 1 });
  await send();
  const route = await held;
  return async () => {
    await Promise.all([page.waitForEvent('requestfinished'), route.continue()]);
    await page.evaluate("fetch('/signup.css').then((response) => response.text())");
  };
}

export async function driveSignup(page, screenshot) {
  const posted = [];
  page.on(
    'request',
    (request) => request.method() === 'POST' && posted.push(request.postDataJSON()),
  );
  const response = await page.goto('/');
  assert.match(response.headers()['content-security-policy'], /^default-src 'self'; img-src[^;]*$/);

  await leaveEmail(page, '');
  assert.deepEqual(await marked(page), [], 'passing through a field is no mistake');
  await leaveEmail(page, 'ada');
  assert.deepEqual(await marked(page), ['email']);
  await page.fill('#city', 'London');
  await page.click('button');
  assert.deepEqual(await marked(page), [
    'name',
    'email',
    'password',
    'again',
    'street',
    'postcode',
    'terms',
  ]);
  assert.equal(await focused(page), 'name');
  assert.deepEqual(posted, [], 'the page checks its fields by itself');
  await assertAccessible(page);
  await page.setViewportSize({ width: 320, height: 640 });
  assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 320);
  await screenshot('signup-errors-narrow');
  await page.setViewportSize({ width: 1000, height: 1000 });

  await page.reload();
  const name = 'Mary <img src=x>';
  const fields = { name, password: 'long enough', again: 'long enough' };
  for (const [id, text] of Object.entries(fields)) await page.fill(`#${id}`, text);
  await leaveEmail(page, 'Grace@example.org');
  await page.waitForSelector(TAKEN);
  assert.deepEqual(posted, [{ email: 'Grace@example.org' }], 'a dry run sends no password');
  assert.equal(await focused(page), 'password', 'a message does not take the focus');
  await page.check('#terms');
  assert.deepEqual(await marked(page), ['email']);
  await screenshot('signup-taken');

  const release = await holdNextRequest(page, () => leaveEmail(page, 'grace@example.org'));
  await page.fill('#email', 'mary@example.org');
  await release();
  assert.deepEqual(await marked(page), [], 'a late answer about other text is dropped');

  // Enter submits without leaving the field, so only the real request can tell.
  await page.fill('#email', 'grace@example.org');
  await page.press('#email', 'Enter');
  await page.waitForSelector(TAKEN);

  await leaveEmail(page, 'mary@example.org');
  await page.route('/users', (route) => route.abort());
  await page.click('button');
  await page.waitForSelector('#outcome:has-text("try again")');
  await page.unroute('/users');

  await page.click('button');
  await page.waitForSelector('#outcome:has-text("Welcome")');
  assert.equal(await page.textContent('#outcome'), `Welcome, ${name}!`);
  assert.equal(posted.at(-1).address, null);
  assert.deepEqual([await marked(page), await page.inputValue('#password')], [[], '']);
  await assertAccessible(page);
  await screenshot('signup-done');
}
