// Decorators load `acorn` and `reflect-metadata` at their first use.
import assert from 'node:assert/strict';
import { Controller, Get, Param, registerControllers, Validated } from '@scenegate/express';
import express from 'express';
import { ask } from './serve.js';

export async function run() {
  @Controller('/books')
  class Books {
    @Get()
    @Validated({ rules: { title: 'required|string' } })
    search(title: string) {
      return { title };
    }

    @Get('/:isbn')
    show(@Param('required|digits:3') isbn: string) {
      return { isbn };
    }
  }

  const app = express();
  registerControllers(app, [Books]);
  assert.equal(await ask(app, '/books?title=Emma'), '200 {"title":"Emma"}');
  assert.equal(await ask(app, '/books/123'), '200 {"isbn":"123"}');
  assert.match(await ask(app, '/books'), /^422 /);
  assert.match(await ask(app, '/books/x'), /^422 /);
}
