import { configure } from '@scenegate/core';
import {
  type Errors,
  email,
  form,
  inputs,
  isMarked,
  mark,
  markAll,
  outcome,
  readForm,
} from './signup-form.js';
import { UserValidate } from './user-validate.js';

// Scenegate would notice the page's policy by itself, at the cost of one violation report.
configure({ codegen: false });

const validator = new UserValidate().scene('browser');
/** The server's verdict on the e-mail address, for as long as the field is unchanged. */
let fromServer: Errors = {};
let isSending = false;

const findErrors = (): Errors => ({
  ...fromServer,
  ...validator.safeCheck(readForm()).errors?.toObject(),
});

function post(data: object, headers: Record<string, string> = {}): Promise<Response> {
  return fetch(form.action, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', ...headers },
    body: JSON.stringify(data),
  });
}

/** A dry run of the sign-up route: it checks the one field, and creates nobody. */
async function askAboutEmail(): Promise<void> {
  const asked = email.value;
  const response = await post(
    { email: asked },
    { Precognition: 'true', 'Precognition-Validate-Only': 'email' },
  );
  const errors: Errors = response.status === 422 ? (await response.json()).errors : {};
  if (email.value !== asked) return;
  fromServer = errors;
  mark(email, findErrors());
}

async function signUp(): Promise<string> {
  const response = await post(readForm());
  const answer = await response.json();
  if (response.ok) {
    form.reset();
    return `Welcome, ${answer.name}!`;
  }
  if (response.status !== 422) throw new Error(answer.message);
  fromServer = { email: answer.errors.email };
  markAll(answer.errors);
  return '';
}

for (const input of inputs) {
  input.addEventListener('blur', () => {
    // Passing through an empty field is no mistake yet.
    if (input.value === '' || input.type === 'checkbox') return;
    mark(input, findErrors());
    // If the dry run gets no answer, the real request still checks the address.
    if (input === email && !isMarked(email)) askAboutEmail().catch(console.warn);
  });
}

form.addEventListener('input', ({ target }) => {
  if (target === email) fromServer = {};
  const errors = findErrors();
  for (const input of inputs.filter(isMarked)) mark(input, errors);
});

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  if (isSending) return;
  outcome.textContent = '';
  markAll(findErrors());
  if (inputs.some(isMarked)) return;
  isSending = true;
  outcome.textContent = await signUp().catch(() => 'Something went wrong. Please try again.');
  isSending = false;
});
