import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { brokenLinks } from '../../docs/.vitepress/build/links.js';
import { scratchFolder } from '../support/scratch.js';

test("the site's build finds a missing page, heading or image, and a script from elsewhere", () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'rules.html'), '<h2 id="größe">Größe</h2><a href="/">Home</a>');
  writeFileSync(
    join(folder, 'index.html'),
    `<a href="./rules.html#gr%C3%B6%C3%9Fe"></a><a href="https://example.org/"></a>
    <a class="next" href="/gone.html"></a><a href="/rules.html#gone"></a><img src="gone.png">
    <script src="https://example.org/a.js"></script>`,
  );
  expect(brokenLinks(folder)).toEqual([
    'index.html: /gone.html',
    'index.html: /rules.html#gone',
    'index.html: gone.png',
    'index.html: https://example.org/a.js',
  ]);
});
