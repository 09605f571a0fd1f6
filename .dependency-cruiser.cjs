// The stack of docs/architecture.md, top first. An import points down or stays in its folder.
// biome-ignore format: a table
const LAYERS = [
  'locales', 'controllers', 'openapi', 'http', 'api', 'schema', 'run', 'plan', 'processing', 'rules',
  'messages', 'language', 'database', 'files', 'dates', 'errors', 'values',
];

const CORE = '^packages/core/src';

module.exports = {
  forbidden: [
    { name: 'no-circles', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'packs-load-only-when-imported',
      severity: 'error',
      from: { path: '^packages/' },
      to: { path: `${CORE}/locales/` },
    },
    ...LAYERS.map((layer, at) => ({
      name: `${layer}-imports-only-downward`,
      severity: 'error',
      from: { path: `${CORE}/${layer}/` },
      to: { path: CORE, pathNot: `${CORE}/(?:${LAYERS.slice(at).join('|')})/` },
    })),
  ],
  options: {
    // Type imports count too.
    tsPreCompilationDeps: true,
    exclude: { path: 'node_modules|/dist/|\\.test(?:-support)?\\.' },
  },
};
