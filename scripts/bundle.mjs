// Makes what each library ships from the output of `tsc -b`. docs/reference/toolchains.md has the layout.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeChunks } from './bundle/chunks.mjs';
import { writeDeclarations } from './bundle/declarations.mjs';
import { writeEsmEntries } from './bundle/esm-entries.mjs';
import { writeLicences } from './bundle/licences.mjs';
import { entriesOf, packages } from './bundle/packages.mjs';

const FROM_TSC = ['modules', 'types', '.tsbuildinfo'];

for (const library of packages.filter(({ manifest }) => manifest.exports)) {
  for (const name of readdirSync(library.dist)) {
    if (!FROM_TSC.includes(name)) rmSync(join(library.dist, name), { recursive: true });
  }
  const chunks = await writeChunks(library, entriesOf(library));
  const entryChunks = chunks.filter(({ isEntry }) => isEntry);
  writeEsmEntries(library, entryChunks);
  writeDeclarations(library, entryChunks);
  writeLicences(library, chunks);
}
