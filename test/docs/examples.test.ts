import { expect, onTestFinished, test } from 'vitest';
import { startExample } from '../support/example.js';
import { client } from '../support/frameworks.js';

async function start(name) {
  const { origin, stop } = await startExample(name);
  onTestFinished(stop);
  return client(origin);
}

test.each(['express-users', 'express-class-fields', 'koa-users', 'koa-controller'])(
  '%s',
  async (name) => {
    const send = await start(name);
    const ada = { name: 'Ada', email: 'ada@example.org' };
    expect(await send('/users', { json: {} })).toMatchObject({
      status: 422,
      failed: ['name', 'email'],
    });
    expect((await send('/users', { json: { ...ada, isAdmin: true } })).body).toEqual(ada);
    expect((await send('/users/7', { method: 'PUT', json: ada })).body).toEqual({
      id: 7,
      name: 'Ada',
    });
  },
);

test('the controller hands over typed parameters', async () => {
  const send = await start('koa-controller');
  expect((await send('/users?q=ada&page=2', { method: 'GET' })).body).toEqual({
    q: 'ada',
    page: 2,
  });
});

test('class fields give a message, and a scene method a rule', async () => {
  const send = await start('express-class-fields');
  expect((await send('/users', { json: {} })).body.msg).toBe('Tell us your name.');
  const { failed } = await send('/users/7', { method: 'PUT', json: { name: 'admin' } });
  expect(failed).toEqual(['name']);
});

test('unique leaves out the row being updated', async () => {
  const send = await start('express-unique');
  const put = (email) => send('/users/1', { method: 'PUT', json: { email } });
  expect([(await put('ada@example.org')).status, (await put('grace@example.org')).status]).toEqual([
    200, 422,
  ]);
});
