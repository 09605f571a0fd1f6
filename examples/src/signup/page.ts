import { configure } from '@scenegate/core';
import { SignupValidate } from './signup-validate.js';

// Scenegate would notice the page's policy by itself, at the cost of one violation report.
configure({ codegen: false });

const validator = new SignupValidate();
const form = document.querySelector('form') as HTMLFormElement;
const outcome = document.querySelector('#outcome') as HTMLElement;

function show(errors: Record<string, string[]>): void {
  for (const slot of form.querySelectorAll<HTMLElement>('[data-error]')) {
    const field = slot.dataset.error as string;
    slot.textContent = errors[field]?.[0] ?? '';
    form.querySelector(`[name="${field}"]`)?.setAttribute('aria-invalid', String(field in errors));
  }
  form.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
}

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  outcome.textContent = '';
  const body = new FormData(form);
  const avatar = body.get('avatar') as File;
  const data = {
    ...Object.fromEntries(body),
    topics: body.getAll('topics'),
    avatar: avatar.name ? avatar : undefined,
  };
  const result = await validator.safeCheckAsync(data);
  if (!result.success) return show(result.errors.toObject());

  const response = await fetch(form.action, { method: 'POST', body });
  const answer = await response.json().catch(() => ({}));
  show(answer.data ?? {});
  if (response.ok) outcome.textContent = `Welcome, ${answer.welcome}!`;
  else if (!answer.data) outcome.textContent = 'Something went wrong. Please try again.';
});
