// `import` and `require` give the same values, and the same types.
import assert from 'node:assert/strict';
import { configure, Validate } from '@scenegate/core';
import { describeRoute } from '@scenegate/core/http';
import * as lite from '@scenegate/core/lite';
import { validate } from '@scenegate/express';
import required from './required.cjs';

assert.equal(required.core.Validate satisfies typeof Validate, Validate);
assert.equal(lite.Validate satisfies typeof Validate, Validate);
assert.equal(required.express.validate, validate);
for (const entry of [required.http, required.express, required.koa]) {
  assert.equal(entry.describeRoute, describeRoute);
}

// An adapter refuses, at once, a rule that its core has not been given.
assert.throws(() => required.koa.validate({ a: 'imported' as string }), /imported/);
configure({ rules: { imported: () => true } });
required.core.configure({ rules: { demanded: () => true } });
required.koa.validate({ a: 'imported' });
validate({ a: 'demanded' });
