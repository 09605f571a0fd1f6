// Node scans each CommonJS file that an ES module imports, and wraps it in a module of its own, which
// costs more than running it. So a chunk imports one small file that requires them all.
import { posix } from 'node:path';
import { dependencyManifest, isCommonJsOnly } from './packages.mjs';

/** The declaration that gives an import's name the value that Node would give it. */
function bindingOf({ type, local, imported }, module) {
  if (type === 'ImportNamespaceSpecifier') {
    return `const ${local.name} = { ...${module}, default: ${module} };`;
  }
  const isDefault = !imported || imported.name === 'default';
  return `const ${local.name} = ${module}${isDefault ? '' : `.${imported.name}`};`;
}

export const commonJsImports = (library) => ({
  name: 'commonjs-imports',
  renderChunk(code, { fileName }) {
    const imports = this.parse(code).body.filter(
      ({ type, source }) =>
        type === 'ImportDeclaration' &&
        !source.value.startsWith('.') &&
        isCommonJsOnly(dependencyManifest(library, source.value)),
    );
    if (imports.length === 0) return code;

    const file = fileName.replace(/\.js$/, '.requires.cjs');
    const requires = imports.map(({ source }) => `  require(${source.raw}),\n`);
    const source = `module.exports = [\n${requires.join('')}];\n`;
    this.emitFile({ type: 'asset', fileName: file, source });

    const rewritten = imports.reduceRight((text, { start, end, specifiers }, at) => {
      const bindings = specifiers.map((one) => bindingOf(one, `$required[${at}]`));
      return text.slice(0, start) + bindings.join('\n') + text.slice(end);
    }, code);
    return `import $required from "./${posix.basename(file)}";\n${rewritten}`;
  },
});
