// Reading a file needs globals that Node and browsers have, but that Jest's jsdom environment hides.
import { mistake } from '../errors/runtime-exception.js';
import { warn } from '../errors/warning.js';

const ADVICE =
  "If this is Jest's jsdom environment, start the test file with /** @jest-environment node */, or copy what is missing from Node to globalThis in a setup file.";

export function requireTextCodecs(): void {
  const missing = ['TextDecoder', 'TextEncoder'].filter((name) => !(name in globalThis));
  if (missing.length > 0) {
    mistake(`Reading content needs ${missing.join(' and ')}, which this runtime lacks. ${ADVICE}`);
  }
}

/** Not an error, since a browser without it still knows a plain archive. */
export function warnIfUnableToUnpack(): void {
  if ('DecompressionStream' in globalThis) return;
  warn(`Without DecompressionStream, gzip and Office files are not recognised. ${ADVICE}`);
}
