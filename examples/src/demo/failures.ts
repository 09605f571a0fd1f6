import type { ErrorRequestHandler } from 'express';

/** Express's own answer would show a stack trace, and quote a malformed body with its password. */
export const answerFailure: ErrorRequestHandler = (error, _req, res, next) => {
  if (res.headersSent) return next(error);
  if (error.expose) {
    const isMalformed = error.type === 'entity.parse.failed';
    res
      .status(error.status)
      .json({ message: isMalformed ? 'The body is not valid JSON.' : error.message });
  } else {
    console.error(error.stack);
    res.status(500).json({ message: 'Something went wrong.' });
  }
};
