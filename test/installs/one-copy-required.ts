// A CommonJS program that later imports what it has required.
import assert from 'node:assert/strict';
import { Validate } from '@scenegate/core';
import { validate } from '@scenegate/express';

async function main() {
  process.exitCode = 1;
  assert.equal(typeof require, 'function');
  assert.equal((await import('@scenegate/core')).Validate, Validate);
  assert.equal((await import('@scenegate/express')).validate, validate);
  process.exitCode = 0;
}

void main();
