// What `import` loads: the exports of the CommonJS entry. The other way round would not give one copy,
// since tsx turns an ES module that is required into a CommonJS copy of it.
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

export function writeEsmEntries({ dist }, entryChunks) {
  for (const { name, exports } of entryChunks) {
    const file = basename(name);
    // In an array, the exports are spared Node's slow scan for their names, and each tool's own idea
    // of what `default` means.
    writeFileSync(join(dist, `${name}.load.cjs`), `module.exports = [require('./${file}.cjs')];\n`);
    const lines = exports.map((one) =>
      one === 'default' ? 'export default entry.default;' : `export const ${one} = entry.${one};`,
    );
    const start = [`import loaded from './${file}.load.cjs';`, 'const [entry] = loaded;'];
    writeFileSync(join(dist, `${name}.js`), `${[...start, ...lines].join('\n')}\n`);
  }
}
