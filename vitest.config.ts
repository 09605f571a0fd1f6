import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string =>
  fileURLToPath(new URL(`packages/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: {
      '@scenegate/core/http': source('core/src/http.ts'),
      '@scenegate/core/lite': source('core/src/lite.ts'),
      '@scenegate/core/locales': source('core/src/locales'),
      '@scenegate/core': source('core/src/index.ts'),
      '@scenegate/express': source('express/src/index.ts'),
      '@scenegate/koa': source('koa/src/index.ts'),
    },
  },
  test: { testTimeout: 60_000, hookTimeout: 120_000 },
});
