// Questions about a difference that corrections of several subjects ask.
import type { Declaration, Facts } from '../comparison/facts.js';

export const hasRule = (fields: Declaration[], name: string) =>
  fields.some(({ rules }) => new RegExp(`['|]${name}['|:]`).test(rules));

export const reads = ({ rules }: Declaration, { path }: Declaration) =>
  new RegExp(`[:.']${path}\\b`).test(rules);

export const isBlank = (value: unknown) => typeof value === 'string' && value.trim() === '';
export const isScalar = (value: unknown) =>
  value === null || /string|number|boolean/.test(typeof value);
export const isVerdict = ({ kind }: Facts) => kind === 'refuses' || kind === 'accepts';
export const isFirstCall = ({ kind, was }: Facts) => kind === 'calls' && was === 0;
export const isText = ({ via, input }: Facts) =>
  !!input.query || (via !== 'check' && via !== 'json');

/** The declarations of the field that differs, and of those around and inside it. */
export const around = ({ above, here, below }: Facts) => [...above, ...here, ...below];
