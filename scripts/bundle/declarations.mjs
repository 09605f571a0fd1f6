// There is one set of declarations, so that a class has one type however it is imported. The set is
// marked as CommonJS, since an ES module may import that, while `module: node16` forbids the reverse.
import { writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';

function reexport({ name, exports }) {
  const path = posix.relative(posix.dirname(name), `types/${name}.js`);
  const from = `'${path.startsWith('.') ? path : `./${path}`}'`;
  if (!exports.includes('default')) return `export * from ${from};\n`;
  // What `export { default } from` means for CommonJS depends on the user's `moduleResolution`.
  return `import entry = require(${from});
export * from ${from};
declare const value: typeof entry.default;
export default value;
`;
}

export function writeDeclarations({ dist }, entryChunks) {
  writeFileSync(join(dist, 'types/package.json'), '{ "type": "commonjs" }\n');
  for (const chunk of entryChunks) writeFileSync(join(dist, `${chunk.name}.d.ts`), reexport(chunk));
}
