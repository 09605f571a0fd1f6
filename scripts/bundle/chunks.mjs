// Joins a library's modules into a few CommonJS files, since Node's start-up cost is mostly per file.
import { isAbsolute, join } from 'node:path';
import { build } from 'rolldown';
import { esmDependencies } from './esm-dependencies.mjs';
import { dependencyManifest, isEsmOnly } from './packages.mjs';

/** Jest's `require` cannot load an ES module, so the files hold a spare copy of those. */
function isExternal(library, specifier, importer = '') {
  if (specifier.startsWith('@scenegate/')) return true;
  if (specifier.startsWith('.') || isAbsolute(specifier)) return false;
  // What an inlined package imports is not among our dependencies.
  if (!importer.startsWith(library.dist)) return false;
  return !isEsmOnly(dependencyManifest(library, specifier));
}

/** Rolldown declares classes with `var`, which V8 reloads and checks at each use. */
const constantClasses = {
  name: 'constant-classes',
  renderChunk: (code) => code.replace(/^var (?=[\w$]+ = class\b)/gm, 'const '),
};

const GETTER =
  /^Object\.defineProperty\(exports, ['"]([\w$]+)['"], \{\s+enumerable: true,\s+get: function\s?\(\) \{\s+return ([\w$]+);\s+\}\s+\}\);/gm;

/** Rolldown exports through getters, which slow each call between chunks. A constant needs none. */
const plainExports = {
  name: 'plain-exports',
  renderChunk: (code) =>
    code.replace(GETTER, (getter, name, local) => {
      const declaration = `^(?:const|(?:async )?function\\*?) ${local.replaceAll('$', '\\$')}[ (]`;
      return new RegExp(declaration, 'm').test(code) ? `exports.${name} = ${local};` : getter;
    }),
};

/** Entries share chunks, and what is behind `import()` gets its own. */
export async function writeChunks(library, entries) {
  const { output } = await build({
    input: Object.fromEntries(
      entries.map((name) => [name, join(library.dist, 'modules', `${name}.js`)]),
    ),
    cwd: library.dist,
    platform: 'node',
    tsconfig: false,
    external: (specifier, importer) => isExternal(library, specifier, importer),
    plugins: [esmDependencies(library), constantClasses, plainExports],
    output: {
      format: 'cjs',
      dir: library.dist,
      entryFileNames: '[name].cjs',
      chunkFileNames: 'chunks/[name].cjs',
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
