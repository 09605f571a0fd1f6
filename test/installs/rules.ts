// Rules that use each eager dependency, often enough for code to be generated.
import assert from 'node:assert/strict';
import { Validate, ValidateException } from '@scenegate/core';

class Booking extends Validate {
  rules = {
    email: 'required|email',
    ip: 'required|ipv4',
    zone: 'required|timezone',
    day: 'required|date|after:2020-01-01 +1 month',
    guests: 'required|integer',
  } as const;
  casts = { guests: 'int' } as const;
}

export async function run() {
  const good = { email: 'a@b.cd', ip: '127.0.0.1', zone: 'Asia/Tokyo', day: '2030-01-02' };
  for (let round = 0; round < 4; round++) {
    const data = new Booking().check({ ...good, guests: '2' });
    assert.equal(data.guests satisfies number, 2);
    // @ts-expect-error: this compiles only if the types were lost.
    assert.equal(data.undeclared, undefined);
    assert.throws(() => new Booking().check({ ...good, guests: 'two' }), ValidateException);
  }
  const misspelt: string = 'requird';
  assert.throws(() => Validate.make({ a: misspelt }).check({}), /"required"/);
}
