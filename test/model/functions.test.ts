import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { compare } from './comparing.mjs';
import { configure, settingsFor } from './engine.mjs';
import { stacks, validators } from './programs.mjs';
import { corrected, drafts, dryRuns, requestOf } from './requests.mjs';
import { routeOf } from './route.mjs';

afterEach(() => configure({ codegen: undefined }));

test.each([
  ['one validator', validators.map((validator) => [validator]), 800],
  ['stacked validators', stacks, 500],
])(
  'the answer and every call are as the model says: %s',
  { timeout: 3_600_000 },
  async (_, programs, runs) => {
    const settings = settingsFor(runs);
    let passed = 0;
    const modes = fc.constantFrom(false, undefined, true);
    const property = fc.asyncProperty(
      programs,
      drafts,
      dryRuns,
      modes,
      async (stack, first, dryRun, codegen) => {
        configure({ codegen });
        const send = routeOf(stack);
        let draft = first;
        for (let attempt = 0; attempt < 5; attempt++) {
          const request = requestOf(stack, draft);
          const { status, failed } = await compare(stack, send, request);
          await compare(stack, send, request, dryRun);
          if (status !== 422) {
            // Code is generated for a plan's third use.
            for (let again = 0; again < 2; again++) await compare(stack, send, request);
            passed += Number(status === 200);
            return;
          }
          draft = corrected(draft, failed);
        }
      },
    );
    await fc.assert(property, settings);
    expect(passed).toBeGreaterThan(settings.numRuns / 4);
  },
);
