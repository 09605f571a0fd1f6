import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const source = (path: string): string =>
  fileURLToPath(new URL(`packages/${path}`, import.meta.url));

/** Vitest starts with the largest files. These small ones are the slowest, and would end up running alone. */
const SLOWEST = /\/(?:released|docs|types)\.test\.ts$/;

class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (SLOWEST.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((one, other) => rank(one) - rank(other));
  }
}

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
  test: {
    exclude: [...defaultExclude, '**/.artifacts/**'],
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: '100%',
    sequence: { sequencer: SlowestFirst },
    // These only end a hang. A test that takes 10 s alone can take over 60 s on a busy machine.
    testTimeout: 480_000,
    hookTimeout: 480_000,
  },
});
