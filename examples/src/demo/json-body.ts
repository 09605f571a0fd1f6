import { isUtf8 } from 'node:buffer';
import express from 'express';

/** Left alone, the parser turns bytes of another encoding into U+FFFD, and a name is stored broken. */
export const jsonBody: express.RequestHandler = express.json({
  verify(_req, _res, bytes, charset) {
    if (charset !== 'utf-8' || isUtf8(bytes)) return;
    throw Object.assign(new Error('The body is not UTF-8.'), { status: 400 });
  },
});
