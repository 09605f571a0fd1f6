// Reads the sign-up form and writes to it. Text only ever goes into `textContent`.

export type Errors = Record<string, string[] | undefined>;

function find<T extends Element>(selector: string, kind: new () => T): T {
  const element = document.querySelector(selector);
  if (element instanceof kind) return element;
  throw new Error(`The page has no ${selector}.`);
}

export const form = find('form', HTMLFormElement);
export const email = find('#email', HTMLInputElement);
export const outcome = find('#outcome', HTMLElement);
export const inputs = [...form.querySelectorAll('input')];

export function readForm(): object {
  const entries = Object.fromEntries(new FormData(form));
  const {
    'address.street': street,
    'address.city': city,
    'address.postcode': postcode,
    ...user
  } = entries;
  const address = { street, city, postcode };
  const hasAddress = Object.values(address).some((part) => String(part).trim() !== '');
  return { ...user, address: hasAddress ? address : null };
}

export const isMarked = (input: HTMLInputElement): boolean => input.ariaInvalid === 'true';

export function mark(input: HTMLInputElement, errors: Errors): void {
  const message = errors[input.name]?.[0] ?? '';
  const slot = find(`#${input.id}-error`, HTMLElement);
  // A screen reader would read the same message out again.
  if (slot.textContent !== message) slot.textContent = message;
  input.ariaInvalid = String(message !== '');
}

export function markAll(errors: Errors): void {
  for (const input of inputs) mark(input, errors);
  inputs.find(isMarked)?.focus();
}
