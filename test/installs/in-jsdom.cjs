const { gzipSync } = require('node:zlib');
const { UploadedFile, Validate } = require('@scenegate/core');
const { pixel, run } = require('./commonjs/files.js');

const check = async (rule, a) => Validate.make({ a: rule }).checkAsync({ a });

test.each(['image', 'encoding:utf-8'])('%s says what is missing', (rule) =>
  expect(check(rule, pixel())).rejects.toThrow(/needs TextDecoder and TextEncoder.*jsdom/),
);

test("with the manual's setup file, the file rules work", async () => {
  require('./jsdom-setup.cjs');
  await run();
  await check('encoding:utf-8', new File(['é'], 'a.txt'));
  const buffer = gzipSync('text');
  await check('mimes:gz', new UploadedFile({ name: 'a.gz', size: buffer.length, buffer }));
});
