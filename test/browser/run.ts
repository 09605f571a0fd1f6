// Drives the demo's pages in headless Chromium: `pnpm test:browser`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { startExample } from '../support/example.js';
import { driveDocs } from './docs.js';
import { driveFileRules } from './file-rules.js';
import { driveSignup } from './signup.js';

const executablePath =
  process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
const demo = await startExample('demo/main');
process.on('exit', demo.stop);
const browser = await chromium.launch({
  executablePath,
  args: ['--disable-gpu', '--disable-quic'],
});

for (const drive of [driveSignup, driveDocs, driveFileRules]) {
  const page = await browser.newPage({
    baseURL: demo.origin,
    viewport: { width: 1000, height: 1000 },
  });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (/Content.Security/i.test(message.text())) problems.push(message.text());
  });
  page.on('response', (response) => {
    if (response.status() === 404 || response.status() >= 500) problems.push(response.url());
  });
  await drive(page, (name) =>
    page.screenshot({
      path: fileURLToPath(new URL(`../.artifacts/${name}.png`, import.meta.url)),
      fullPage: true,
    }),
  );
  assert.deepEqual(problems, []);
  await page.close();
}

await browser.close();
console.log('The sign-up form and the docs page work in Chromium.');
process.exit();
