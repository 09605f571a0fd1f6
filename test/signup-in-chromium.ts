// Drives the demo's sign-up page in headless Chromium: `pnpm test:browser`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { startExample } from './support/example.js';
import { png } from './support/images.js';

const executablePath =
  process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
const demo = await startExample('express-users');
process.on('exit', demo.stop);
const browser = await chromium.launch({
  executablePath,
  args: ['--disable-gpu', '--disable-quic'],
});
const page = await browser.newPage({ viewport: { width: 900, height: 620 } });

const problems = [];
let posts = 0;
page.on('pageerror', (error) => problems.push(error.message));
page.on(
  'console',
  (message) => /Content Security/i.test(message.text()) && problems.push(message.text()),
);
page.on('request', (request) => request.method() === 'POST' && posts++);

async function submitUntil(selector) {
  await page.click('button');
  await page.waitForSelector(selector);
  return page.$$eval('[data-error]:not(:empty)', (slots) =>
    slots.map((slot) => slot.dataset.error),
  );
}

const response = await page.goto(`${demo.origin}/signup`);
assert.equal(response.headers()['content-security-policy'].includes('unsafe-eval'), false);

await page.fill('#email', 'ada');
await page.setInputFiles('#avatar', {
  name: 'a.png',
  mimeType: 'image/png',
  buffer: Buffer.from('text'),
});
assert.deepEqual(await submitUntil('#terms-error:not(:empty)'), [
  'name',
  'email',
  'password',
  'topics',
  'avatar',
  'terms',
]);
assert.equal(posts, 0, 'the page checks its fields by itself');
await page.screenshot({ path: fileURLToPath(new URL('.artifacts/signup.png', import.meta.url)) });

const fields = {
  name: 'Ada <b>',
  email: 'taken@example.org',
  password: 'long enough',
  again: 'long enough',
};
for (const [id, text] of Object.entries(fields)) await page.fill(`#${id}`, text);
await page.selectOption('#topics', ['node']);
await page.setInputFiles('#avatar', []);
await page.check('#terms');
assert.deepEqual(await submitUntil('#email-error:has-text("taken")'), ['email']);

await page.fill('#email', 'ada@example.org');
await page.selectOption('#topics', ['node', 'security']);
await page.setInputFiles('#avatar', { name: 'a.png', mimeType: 'image/png', buffer: png(8, 8) });
assert.deepEqual(await submitUntil('#outcome:not(:empty)'), []);
assert.equal(await page.textContent('#outcome'), 'Welcome, Ada <b>!');
assert.deepEqual(problems, []);

await browser.close();
console.log('The sign-up page works in Chromium.');
process.exit();
