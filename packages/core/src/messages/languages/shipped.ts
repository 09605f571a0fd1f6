import type { MessageKey, PackWith } from './en.js';

/** Registered, because a pack may be bundled apart from the code that reads it. */
export const SHIPPED: unique symbol = Symbol.for('scenegate.shipped');

/**
 * Marks a pack as ours, in a way that outlasts `{ ...pack, required: '…' }`. Its texts are about
 * the built-in rules, so they must not outrank the message of a user's rule of the same name.
 */
export function shippedPack<Keys extends MessageKey>(pack: PackWith<Keys>): PackWith<Keys> {
  return Object.assign({ [SHIPPED]: pack }, pack);
}
