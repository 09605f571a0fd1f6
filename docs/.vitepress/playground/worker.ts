import { configure } from '@scenegate/core';
import { outcomeOf, shorten } from './outcome.js';
import type { State } from './state.js';

configure({ codegen: false });

self.onmessage = async ({ data }: MessageEvent<State>) => {
  const warnings: string[] = [];
  console.warn = (message: string) => warnings.push(shorten(message, 1000));
  postMessage('started');
  const outcome = await outcomeOf(data);
  postMessage({ ...outcome, warnings: warnings.slice(0, 20) });
};
