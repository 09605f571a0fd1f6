// A dependency that exists only as an ES module is loaded from the user's `node_modules`, so that
// their updates of it count. Where `require` cannot do that, as in Jest, an inlined copy is used.
import { dependencyManifest, isEsmOnly } from './packages.mjs';

const INSTALLED = '/installed:';

function declarationOf({ source, specifiers }) {
  const names = specifiers.map(
    ({ imported, local }) => `${imported?.name ?? 'default'}: ${local.name}`,
  );
  return `const { ${names.join(', ')} } = (() => {
    try { return require('${INSTALLED}${source.value}'); } catch { return require(${source.raw}); }
  })();`;
}

export const esmDependencies = (library) => ({
  name: 'esm-dependencies',
  resolveId: (id) =>
    id.startsWith(INSTALLED) ? { id: id.slice(INSTALLED.length), external: true } : null,
  transform(code, id) {
    if (!id.startsWith(library.dist) || !/ from '[^.]/.test(code)) return null;
    const imports = this.parse(code).body.filter(
      ({ type, source }) =>
        type === 'ImportDeclaration' &&
        !source.value.startsWith('.') &&
        isEsmOnly(dependencyManifest(library, source.value)),
    );
    return imports.reduceRight(
      (text, one) => text.slice(0, one.start) + declarationOf(one) + text.slice(one.end),
      code,
    );
  },
});
