// Joins a library's modules into a few files, since Node's start-up cost is mostly per file.
import { isAbsolute, join } from 'node:path';
import { build } from 'rolldown';
import { commonJsImports } from './commonjs-imports.mjs';
import { dependencyManifest, isEsmOnly } from './packages.mjs';

/** Jest's `require` cannot load an ES module, so the CommonJS files hold their own copy of those. */
function isExternal(library, format, specifier, importer = '') {
  if (specifier.startsWith('@scenegate/')) return true;
  if (specifier.startsWith('.') || isAbsolute(specifier)) return false;
  // What an inlined package imports is not among our dependencies.
  if (!importer.startsWith(library.dist)) return false;
  return format === 'esm' || !isEsmOnly(dependencyManifest(library, specifier));
}

/** Rolldown declares classes with `var`, which V8 reloads and checks at each use. */
const constantClasses = {
  name: 'constant-classes',
  renderChunk: (code) => code.replace(/^var (?=[\w$]+ = class\b)/gm, 'const '),
};

/** Writes one format. Entries share chunks, and what is behind `import()` gets its own. */
export async function writeChunks(library, entries, format) {
  const extension = format === 'esm' ? 'js' : 'cjs';
  const { output } = await build({
    input: Object.fromEntries(
      entries.map((name) => [name, join(library.dist, 'modules', `${name}.js`)]),
    ),
    cwd: library.dist,
    platform: 'node',
    tsconfig: false,
    external: (specifier, importer) => isExternal(library, format, specifier, importer),
    plugins: [constantClasses, format === 'esm' && commonJsImports(library)],
    output: {
      format,
      dir: library.dist,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `chunks/[name].${extension}`,
      exports: 'named',
      esModule: true,
      strict: true,
      dynamicImportInCjs: false,
      keepNames: true,
      minifyInternalExports: false,
      comments: { jsdoc: false },
    },
  });
  return output;
}
