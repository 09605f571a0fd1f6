import { createCipheriv } from 'node:crypto';
import { Validate } from '@scenegate/core';

export const fileOf = (content) => new File([content], 'upload');
export const passes = async (rule, content) =>
  (await Validate.make({ doc: rule }).safeCheckAsync({ doc: fileOf(content) })).success;

/** The same bytes on every run, which do not compress. */
export const noise = (length) =>
  createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(length));
export const bytes = (...parts) =>
  Buffer.concat(
    parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)),
  );
export const hex = (text) => Buffer.from(text, 'hex');
