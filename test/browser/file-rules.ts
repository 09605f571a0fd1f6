import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { png } from '../support/images.js';

const contents = `
  import { configure, Validate } from '@scenegate/core';
  configure({ codegen: false });
  export const isImage = async (bytes) => {
    const avatar = new File([new Uint8Array(bytes)], 'a.png', { type: 'image/png' });
    return (await Validate.make({ avatar: 'image' }).safeCheckAsync({ avatar })).success;
  };`;

/** The demo has no upload, so this brings its own script to the page. */
export async function driveFileRules(page) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    format: 'esm',
    write: false,
  });
  await page.route('/file-rules.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: outputFiles[0].text }),
  );
  await page.goto('/signup');
  const isImage = (bytes) =>
    page.evaluate(async (list) => (await import('/file-rules.js')).isImage(list), [...bytes]);
  assert.deepEqual([await isImage(png(8, 8)), await isImage(Buffer.from('text'))], [true, false]);
}
