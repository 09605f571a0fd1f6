import { supportedExtensions } from 'file-type/core';
import other from 'mime/types/other.js';
import standard from 'mime/types/standard.js';
import { expect, test } from 'vitest';
import { REGISTERED_EXTENSIONS } from './registered-extensions.js';

test('the list of extensions is that of the libraries', () => {
  const names = [...Object.values({ ...standard, ...other }).flat(), ...supportedExtensions];
  expect(new Set(REGISTERED_EXTENSIONS.split(/\s/))).toEqual(
    new Set(names.map((name) => name.replace('*', '').toLowerCase())),
  );
});
