import { once } from 'node:events';
import { createServer } from 'node:http';
import { bodyParser } from '@koa/bodyparser';
import koaMulter from '@koa/multer';
import Router from '@koa/router';
import * as forExpress from '@scenegate/express';
import * as forKoa from '@scenegate/koa';
import express5 from 'express';
import fileUpload from 'express-fileupload';
import express4 from 'express4';
import Koa3 from 'koa';
import { koaBody } from 'koa-body';
import Koa2 from 'koa2';
import multer from 'multer';
import { onTestFinished } from 'vitest';

// Each `build` makes an app with one route, whose handler is given the request or context and
// returns the body. An error that reaches the framework is answered with 599.

export function onExpress(express, parsers) {
  const build = ({ path, checks, handler, parse, folder, rendersErrors, isGlobal }) => {
    const app = express();
    if (parse) app.use(parsers(express, folder));
    if (isGlobal) app.use(...checks);
    app.all(path, ...(isGlobal ? [] : checks), (req, res) => res.json(handler(req)));
    if (rendersErrors) app.use(forExpress.errorHandler());
    return app.use((error, _req, res, _next) =>
      res.status(599).json({ thrown: error.name, message: error.message }),
    );
  };
  return { ...forExpress, build };
}

export function onKoa(Koa, parsers) {
  const build = ({ path, checks, handler, parse, folder, rendersErrors, isGlobal }) => {
    const app = new Koa().use((ctx, next) =>
      next().catch((error) =>
        Object.assign(ctx, { status: 599, body: { thrown: error.name, message: error.message } }),
      ),
    );
    if (rendersErrors) app.use(forKoa.errorHandler());
    for (const middleware of [...(parse ? parsers(folder) : []), ...(isGlobal ? checks : [])])
      app.use(middleware);
    const router = new Router().all(path, ...(isGlobal ? [] : checks), (ctx) => {
      if (ctx.state.validated !== ctx.validated) throw new Error('ctx.state.validated differs');
      ctx.body = handler(ctx);
    });
    return app.use(router.routes()).callback();
  };
  return { ...forKoa, build };
}

const bodies = (express, extended) => [
  express.json({ strict: false }),
  express.urlencoded({ extended }),
];
const onDisk = (tempFileDir) => ({
  useTempFiles: true,
  tempFileDir,
  limits: { fileSize: 3_000_000 },
});
const formidable = (uploadDir) => ({ uploadDir, allowEmptyFiles: true, minFileSize: 0 });

export const frameworks = {
  'Express 4, qs, multer on disk': onExpress(express4, (express, dest) => [
    ...bodies(express, true),
    multer({ dest }).any(),
  ]),
  'Express 4, express-fileupload in memory': onExpress(express4, (express) => [
    ...bodies(express, false),
    fileUpload({ parseNested: true }),
  ]),
  'Express 5, qs, multer in memory': onExpress(express5, (express) => [
    ...bodies(express, true),
    multer().any(),
  ]),
  'Express 5, express-fileupload on disk': onExpress(express5, (express, folder) => [
    ...bodies(express, false),
    fileUpload(onDisk(folder)),
  ]),
  'Koa 2, koa-body': onKoa(Koa2, (folder) => [
    koaBody({ multipart: true, jsonStrict: false, formidable: formidable(folder) }),
  ]),
  'Koa 3, @koa/bodyparser, @koa/multer': onKoa(Koa3, (dest) => [
    bodyParser({ jsonStrict: false }),
    koaMulter({ dest }).any(),
  ]),
};

/** Serves on loopback until the test ends, and gives the origin. */
export async function listen(app) {
  const server = createServer(app).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

export function client(origin) {
  return async (url, { json, form, headers = {}, ...init } = {}) => {
    if (json !== undefined) Object.assign(init, { body: JSON.stringify(json) });
    if (form !== undefined) init.body = new URLSearchParams(form);
    const type = json === undefined ? {} : { 'content-type': 'application/json' };
    const response = await fetch(origin + url, {
      method: 'POST',
      headers: { ...type, ...headers },
      ...init,
    });
    const text = await response.text();
    const body = response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : text;
    return {
      status: response.status,
      headers: response.headers,
      body,
      failed: Object.keys(body?.data ?? {}),
    };
  };
}

export async function serve(framework, checks, options = {}) {
  const defaults = { path: '/', parse: true, handler: (request) => request.validated };
  return client(
    await listen(framework.build({ ...defaults, ...options, checks: [checks].flat() })),
  );
}
