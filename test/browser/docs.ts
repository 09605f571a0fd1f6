import assert from 'node:assert/strict';
import { png } from '../support/images.js';

/** Sends the request that Swagger UI has filled in, and gives the answer. */
async function execute(page, operation, path) {
  const block = page.locator(`#operations-Accounts-${operation}`);
  await block.locator('.opblock-summary-control').click();
  await block.locator('textarea', { hasText: 'ada@example.org' }).waitFor();
  return press(page, block, path);
}

async function press(page, block, path) {
  const [response] = await Promise.all([
    page.waitForResponse(path),
    block.getByRole('button', { name: 'Execute' }).click(),
  ]);
  await block.locator('.live-responses-table').waitFor();
  return { block, status: response.status(), body: await response.json() };
}

export async function driveDocs(page, screenshot) {
  await page.goto('/docs');
  await page.waitForSelector('.opblock');
  await screenshot('docs');

  const { block, status, body } = await execute(page, 'signUp', '/users');
  assert.deepEqual([status, body.email, body.address.city], [201, 'ada@example.org', 'London']);
  await screenshot('docs-sign-up');

  const request = block.locator('.opblock-section-request-body');
  await request.getByRole('tab', { name: 'Schema' }).click();
  const email = request.locator('.json-schema-2020-12-property', {
    has: page.getByText('email', { exact: true }),
  });
  assert.equal(
    await email.locator('.json-schema-2020-12__attribute--primary').first().textContent(),
    'string',
  );
  await screenshot('docs-schema');

  const { token } = (await execute(page, 'logIn', '/sessions')).body;
  await page.locator('.auth-wrapper .authorize').click();
  await page.fill('.modal-ux input', token);
  await page.click('.modal-ux .authorize');
  await page.click('.modal-ux .btn-done');
  assert.equal((await execute(page, 'changeProfile', '/me')).status, 200);

  const upload = page.locator('#operations-Photos-addPhoto');
  await upload.locator('.opblock-summary-control').click();
  await upload
    .locator('input[type=file]')
    .setInputFiles({ name: 'ada.png', mimeType: 'image/png', buffer: png(4, 4) });
  const photo = await press(page, upload, '/me/photos');
  assert.deepEqual([photo.status, photo.body], [201, { id: 1, tags: ['engine', 'london'] }]);
  await screenshot('docs-upload');
}
