import { STATUS_CODES } from 'node:http';
import type { ErrorRequestHandler } from 'express';

/** Express's own answer would show a stack trace, and quote a malformed body with its password. */
export const answerFailure: ErrorRequestHandler = (error, _req, res, next) => {
  if (res.headersSent) return next(error);
  const status: number = error.status ?? 500;
  if (status >= 500) console.error(error.stack);
  const isMalformed = error.type === 'entity.parse.failed';
  res
    .status(status)
    .json({ message: isMalformed ? 'The body is not valid JSON.' : STATUS_CODES[status] });
};
