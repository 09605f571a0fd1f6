import { Validate } from '@scenegate/core';

// The plain `email` rule has a pattern for common addresses; `email:rfc` always asks `validator`.
const only = (email) => () => {
  const validator = Validate.make({ email });
  return (input) => validator.check(input);
};

export const onlyChecks = true;
export const variants = { pattern: only('email'), library: only('email:rfc') };
