// Writes the extensions that `mime` and `file-type` know into core. Run it after updating either.
import { writeFileSync } from 'node:fs';
import { supportedExtensions } from 'file-type/core';
import other from 'mime/types/other.js';
import standard from 'mime/types/standard.js';

const names = [...Object.values({ ...standard, ...other }).flat(), ...supportedExtensions];
const extensions = new Set(names.map((name) => name.replace('*', '').toLowerCase()));
const lines = [...extensions]
  .sort()
  .join(' ')
  .match(/\S.{0,96}(?= |$)/g);

writeFileSync(
  new URL('../packages/core/src/files/registered-extensions.ts', import.meta.url),
  `// Written by scripts/list-extensions.mjs.
export const REGISTERED_EXTENSIONS: string = \`\\
${lines.join('\n')}\`;
`,
);
