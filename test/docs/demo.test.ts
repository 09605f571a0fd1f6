import { beforeAll, expect, test } from 'vitest';
import { startExample } from '../support/example.js';
import { multipart } from '../support/forms.js';
import { client } from '../support/frameworks.js';
import { png } from '../support/images.js';

const TAKEN = 'This e-mail address is taken.';
const password = 'analytical engine';
const address = { street: '1 Mill Lane', city: 'London', postcode: 'N1' };
let send: ReturnType<typeof client>;

beforeAll(async () => {
  const { origin, stop } = await startExample('demo/main');
  send = client(origin);
  return stop;
});

const signUp = (email, more = {}, headers = {}) =>
  send('/users', {
    json: { name: 'Ada', email, password, password_confirmation: password, terms: true, ...more },
    headers,
  });
const logIn = (email, secret = password) =>
  send('/sessions', { json: { email, password: secret } });
const failed = ({ status, body }) => [status, ...Object.keys(body.errors ?? {})];

async function patcherFor(email, more) {
  await signUp(email, more);
  const headers = { authorization: `Bearer ${(await logIn(email)).body.token}` };
  return (json) => send('/me', { method: 'PATCH', json, headers });
}

test('a new user is tidied, keeps their text, and is shown without a password', async () => {
  const name = "<b>'); -- $1 :input";
  const { status, body } = await signUp(' Ada@Example.org ', { name, address, id: 0, admin: true });
  expect([status, body.id > 0]).toEqual([201, true]);
  expect(body).toEqual({ id: body.id, name, email: 'ada@example.org', address });
});

test.each([
  [{ address: { city: 'London' } }, ['address.street', 'address.postcode']],
  [{ address: [] }, ['address']],
  [{ address: { ...address, city: 'a\0b' } }, ['address.city']],
  [{ address: { ...address, city: '\ud800' } }, ['address.city']],
  [{ name: ' a ' }, ['name']],
  [{ name: 'Ada\nL', address: { ...address, street: '\x1b[32mA' } }, ['name', 'address.street']],
  [{ email: 'GRACE@example.org' }, ['email']],
  [{ email: ['new@example.org'] }, ['email']],
  [{ password: 'sesame', password_confirmation: 'sesame' }, ['password']],
  [{ password_confirmation: 'sesame' }, ['password_confirmation']],
  [{ terms: false }, ['terms']],
])('signing up with %j fails, and no password is quoted', async (change, fields) => {
  const answer = await signUp('new@example.org', change);
  expect(failed(answer)).toEqual([422, ...fields]);
  expect(JSON.stringify(answer.body)).not.toMatch(/sesame|analytical/);
});

test('malformed JSON is not quoted either', async () => {
  const headers = { 'content-type': 'application/json' };
  const { status, body } = await send('/sessions', { body: '{"password":sesame}', headers });
  expect([status, body]).toEqual([400, { message: 'The body is not valid JSON.' }]);
});

test('a body in another encoding is read as declared, and never guessed at', async () => {
  const post = (encoding, type) =>
    send('/users', {
      body: Buffer.from(
        JSON.stringify({
          name: 'Zoë',
          email: 'zoe@example.org',
          password,
          password_confirmation: password,
          terms: true,
        }),
        encoding,
      ),
      headers: { 'content-type': type },
    });
  const { status, body } = await post('latin1', 'application/json');
  expect([status, body]).toEqual([400, { message: 'The body is not UTF-8.' }]);
  expect((await post('utf16le', 'application/json; charset=utf-16le')).body.name).toBe('Zoë');
});

test('of sign-ups that race, one wins, and the others get the answer of `unique`', async () => {
  // All pass the rule while the first password is still being hashed.
  const answers = await Promise.all([1, 2, 3, 4].map(() => signUp('race@example.org')));
  const late = await signUp('race@example.org');
  expect(late.body).toEqual({ message: TAKEN, errors: { email: [TAKEN] } });
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 422, 422, 422]);
  for (const { status, body } of answers) if (status === 422) expect(body).toEqual(late.body);
});

test('a dry run checks the address, and creates nobody', async () => {
  const headers = { precognition: 'true', 'precognition-validate-only': 'email' };
  expect(failed(await signUp('grace@example.org', { name: '' }, headers))).toEqual([422, 'email']);
  expect((await signUp('dry@example.org', {}, headers)).status).toBe(204);
  expect((await signUp('dry@example.org')).status).toBe(201);
});

test('logging in needs the right password, whatever a new one would need', async () => {
  expect((await logIn('Grace@example.org', 'a ship in port')).status).toBe(201);
  const [wrong, unknown] = [await logIn('grace@example.org', 'x'), await logIn('no@example.org')];
  expect([wrong.status, unknown.status, unknown.body]).toEqual([401, 401, wrong.body]);
  expect(failed(await send('/sessions?email=a@example.org&password=x'))).toEqual([
    422,
    'email',
    'password',
  ]);
});

test('a patch changes only what it sends', async () => {
  const patch = await patcherFor('patch@example.org', { address });
  const { body: before } = await patch({});
  expect(before).toMatchObject({ name: 'Ada', email: 'patch@example.org', address });
  const renamed = { ...before, name: 'Augusta' };
  expect((await patch({ name: 'Augusta', id: 1, password: 'not this way' })).body).toEqual(renamed);
  expect((await patch({ address: null })).body).toEqual({ ...renamed, address: null });
  expect((await patch({ address })).body).toEqual(renamed);
  expect((await logIn('patch@example.org')).status).toBe(201);
});

test("a patch meets the rules, and may keep the user's own e-mail address", async () => {
  const patch = await patcherFor('own@example.org');
  expect((await patch({ email: 'OWN@example.org' })).status).toBe(200);
  expect(failed(await patch({ email: 'grace@example.org', id: 1 }))).toEqual([422, 'email']);
  expect(failed(await patch({ name: '', email: null }))).toEqual([422, 'name', 'email']);
  expect(failed(await patch({ address: { city: 'Bath', postcode: 'BA1' } }))).toEqual([
    422,
    'address.street',
  ]);
});

test.each([{}, { authorization: 'Bearer unknown' }])(
  'a patch with %j gets 401',
  async (headers) => {
    expect((await send('/me', { method: 'PATCH', json: { name: 'Eve' }, headers })).status).toBe(
      401,
    );
  },
);

test('a photo is stored with its tags, and a wrong upload is told why', async () => {
  const { token } = (await logIn('grace@example.org', 'a ship in port')).body;
  const headers = { authorization: `Bearer ${token}` };
  const upload = (bytes) =>
    send('/me/photos', {
      ...multipart(['image', new File([bytes], 'a.png')], ['tags', 'a,b'], ['tags', '{"c"}']),
      headers,
    });
  expect((await upload(png(2, 2))).body).toEqual({ id: 1, tags: ['a,b', '{"c"}'] });
  expect(failed(await upload('no picture'))).toEqual([422, 'image']);
  expect((await upload(Buffer.alloc(5 * 2 ** 20))).status).toBe(413);
  const broken = { ...headers, 'content-type': 'multipart/form-data; boundary=x' };
  expect((await send('/me/photos', { body: '--x', headers: broken })).status).toBe(400);
});
