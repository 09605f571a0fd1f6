import de from '@scenegate/core/locales/de';
import zhTW from '@scenegate/core/locales/zh-TW';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { inTests } from '../support/scratch.js';

test('a bundle holds only the packs that it imports', async () => {
  const contents = `export * from '@scenegate/core'; export { default } from '@scenegate/core/locales/de';`;
  const stdin = { contents, resolveDir: inTests('') };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, charset: 'utf8' });
  expect(outputFiles[0].text).toContain(de.required);
  expect(outputFiles[0].text).not.toContain(zhTW.required);
});
