import { ErrorBag, type Issue } from '../errors/error-bag.js';
import type { ValidateException } from '../errors/validate-exception.js';
import type { Reply } from './exchange.js';

const MAX_BYTES = 256_000;

function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

function shortened(issue: Issue, length: number): Issue {
  // A path is written out with each of its keys, however many it has.
  const keyLength = Math.ceil(length / Math.max(1, issue.path.length));
  const path = issue.path.map((key) => (typeof key === 'string' ? cut(key, keyLength) : key));
  return { ...issue, path, field: cut(issue.field, length), message: cut(issue.message, length) };
}

/**
 * Errors repeat the client's keys and may show its values, so a small request could get a huge
 * answer. The last errors are dropped until it fits, and then the text of the first is cut.
 */
export function withinSize(exception: ValidateException, render: () => Reply): Reply {
  const { errors, message } = exception;
  let room = MAX_BYTES;
  let count = errors.issues.filter((issue) => {
    room -= issue.field.length + issue.message.length;
    return room > 0;
  }).length;
  let length = MAX_BYTES;
  for (;;) {
    if (count < errors.issues.length || length < MAX_BYTES) {
      const issues = errors.issues
        .slice(0, Math.max(1, count))
        .map((issue) => shortened(issue, length));
      Object.assign(exception, { errors: new ErrorBag(issues), message: cut(message, length) });
    }
    const reply = render();
    const { body } = reply;
    const fits = body.length * 3 <= MAX_BYTES || new TextEncoder().encode(body).length <= MAX_BYTES;
    // What is left then is the exception class's own.
    if (fits || length < 100) return reply;
    if (count > 1) count >>= 1;
    else length >>= 1;
  }
}
