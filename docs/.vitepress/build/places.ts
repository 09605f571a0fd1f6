import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const REPOSITORY = fileURLToPath(new URL('../../../', import.meta.url));

/** VitePress reads its pages from here. Each run writes the folder afresh. */
export const PAGES = join(REPOSITORY, 'docs/.vitepress/pages');
