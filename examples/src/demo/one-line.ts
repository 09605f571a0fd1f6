import type { RuleFunction } from '@scenegate/core';

/** A rule of our own: `string` also takes line breaks, tabs and a terminal's colour codes. */
export const oneLine: RuleFunction = (_field, value) =>
  !/\p{Cc}/u.test(String(value)) || ':attribute must be one line of plain text.';
