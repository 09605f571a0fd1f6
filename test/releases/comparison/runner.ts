// The process in which one build runs programs. Each build has its own, because builds would
// otherwise share what they put on `Reflect` and on global symbols.
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { Agent, createServer, type RequestListener, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { bodyParser } from '@koa/bodyparser';
import koaMulter from '@koa/multer';
import Router from '@koa/router';
import type { CheckResult } from '@scenegate/core';
import express5 from 'express';
import fileUpload from 'express-fileupload';
import express4 from 'express4';
import Koa3 from 'koa';
import { koaBody } from 'koa-body6';
import Koa2 from 'koa2';
import multer from 'multer';
import { z } from 'zod';
import type { Server } from '../programs/program.js';
import type { Request } from '../programs/request.js';
import { type Job, type Outcome, snapshot } from './outcome.js';

const build = await import(pathToFileURL(process.argv[2]).href);
const uploadDir = mkdtempSync(join(tmpdir(), 'scenegate-releases-'));

// Warnings are no part of the comparison, and would bury its report.
console.warn = () => {};

// What the program under way has set up and done.
let routes: ReturnType<(typeof SERVERS)[Server]['newRouter']>;
let calls: Outcome['calls'];
let delivered: unknown;
let thrown: unknown;

const deliver = (value: unknown) => {
  delivered = snapshot(value);
  return {};
};

function saw(name: string, value: unknown): unknown {
  calls[name] ??= [];
  calls[name].push(snapshot(value));
  return value;
}

const onExpress = (express, ...parsers) => ({
  adapter: build.express,
  newRouter: () => express.Router(),
  handler: (req, res) => res.json(deliver(req.validated)),
  listener: express()
    .use(express.json(), ...parsers, (req, res, next) => routes(req, res, next))
    .use((error, _req, res, _next) => {
      thrown = error;
      res.status(500).end();
    }),
});

function onKoa(Koa, ...parsers) {
  const app = new Koa().on('error', (error) => {
    thrown = error;
  });
  for (const parser of parsers) app.use(parser);
  return {
    adapter: build.koa,
    newRouter: () => new Router(),
    handler: (ctx) => {
      ctx.body = deliver(ctx.validated);
    },
    listener: app.use((ctx, next) => routes.routes()(ctx, next)).callback(),
  };
}

const SERVERS = {
  'Express 4': onExpress(express4, express4.urlencoded({ extended: true }), fileUpload()),
  'Express 5': onExpress(express5, express5.urlencoded(), multer().any()),
  'Koa 2': onKoa(Koa2, koaBody({ multipart: true, formidable: { uploadDir } })),
  'Koa 3': onKoa(Koa3, bodyParser(), koaMulter().any()),
} satisfies Record<Server, { listener: RequestListener }>;

let listener: RequestListener;
const server = createServer((req, res) => listener(req, res)).listen(0, '127.0.0.1');
await once(server, 'listening');
const { port } = server.address() as AddressInfo;
const agent = new Agent({ keepAlive: true });
server.keepAliveTimeout = 0;

type Answer = Omit<Outcome, 'calls'>;
const failure = (error: unknown): Answer => ({ verdict: 'throws', error: String(error) });

async function send({ url, headers, body }: Request): Promise<Answer> {
  thrown = undefined;
  const options = { host: '127.0.0.1', port, path: url, method: 'POST', headers, agent };
  const [response] = await once(request(options).end(body), 'response');
  const answer = await text(response);
  if (response.statusCode === 200) return { verdict: 'passes', output: delivered };
  if (response.statusCode === 204) return { verdict: 'passes', output: '<dry run>' };
  if (response.statusCode === 422) return { verdict: 'fails', errors: JSON.parse(answer).data };
  return failure(thrown ?? `Status ${response.statusCode}`);
}

/** Runs the program's source, and gives the function that hands it its input. */
function start({ source, server, input }: Job): () => Promise<Answer> {
  const { adapter, newRouter, handler } = SERVERS[server ?? 'Express 5'];
  let checkData: (data: unknown) => CheckResult<unknown> | Promise<CheckResult<unknown>>;
  const check = (given) => {
    checkData = given;
  };
  routes = server && newRouter();
  const scope = { ...build.core, ...adapter, z, saw, deliver, check, handler, app: routes };
  new Function(...Object.keys(scope), `'use strict';${source}`)(...Object.values(scope));
  if (server) {
    listener = SERVERS[server].listener;
    return () => send(input as Request);
  }
  return async () => {
    const { success, data, errors } = await checkData(structuredClone(input));
    return success
      ? { verdict: 'passes', output: snapshot(data) }
      : { verdict: 'fails', errors: errors.toObject() };
  };
}

async function run(job: Job): Promise<Outcome[]> {
  // Any change of settings empties the cache of plans, so that the first use here is a cold one.
  build.core.configure({});
  calls = {};
  let use: () => Promise<Answer>;
  try {
    use = start(job);
  } catch (error) {
    return [{ ...failure(error), verdict: 'does not start', calls }];
  }
  const outcomes: Outcome[] = [];
  while (outcomes.length < job.uses) {
    calls = {};
    outcomes.push({ ...(await use().catch(failure)), calls });
  }
  if (job.server === 'Koa 2')
    for (const name of readdirSync(uploadDir)) rmSync(join(uploadDir, name));
  return outcomes;
}

process.on('message', async (job: Job) => process.send?.(await run(job)));
process.on('disconnect', () => process.exit());
process.on('exit', () => rmSync(uploadDir, { recursive: true, force: true }));
process.send?.('ready');
