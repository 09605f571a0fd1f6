// Lists the public names of a built checkout with their types. To record a release:
//   node test/released/surface.mjs CHECKOUT > test/released/COMMIT/surface.txt
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const root = process.argv[2];
const entries = ['core', 'express', 'koa'].flatMap((name) => {
  const folder = join(root, 'packages', name);
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.entries(exports)
    .map(([path, { types }]) => [name + path.slice(1), join(folder, types.import ?? types)])
    .flatMap(([entry, file]) => {
      if (!entry.includes('*')) return [[entry, file]];
      const stems = readdirSync(dirname(file)).flatMap(
        (one) => /^(.*)\.d\.ts$/.exec(one)?.[1] ?? [],
      );
      return stems.sort().map((stem) => [entry.replace('*', stem), file.replace('*', stem)]);
    });
});
const program = ts.createProgram(
  entries.map(([, file]) => file),
  { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023 },
);
const checker = program.getTypeChecker();

const FORMAT =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const print = (type) => checker.typeToString(type, undefined, FORMAT);
const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

function isOursAndPublic({ name, declarations: [declaration] = [] }) {
  if (name === 'prototype' || /^(?:__@|#)/.test(name)) return false;
  if (!declaration) return true;
  const isForeign = declaration.getSourceFile().fileName.includes('node_modules');
  return !isForeign && !(ts.getCombinedModifierFlags(declaration) & HIDDEN);
}

/** One line for each overload, so that adding one changes no recorded line. */
function describe(name, type) {
  const calls = type.getCallSignatures().map((call) => ['', call]);
  const constructors = type.getConstructSignatures().map((call) => ['new ', call]);
  return [...calls, ...constructors].map(
    ([kind, call]) => `${name}: ${kind}${checker.signatureToString(call, undefined, FORMAT)}`,
  );
}

const seen = new Set();
function membersOf(prefix, type) {
  return checker
    .getPropertiesOfType(type)
    .filter(isOursAndPublic)
    .flatMap((member) => {
      const name = `${prefix}${member.name}${member.flags & ts.SymbolFlags.Optional ? '?' : ''}`;
      const own = checker.getTypeOfSymbol(member);
      const calls = describe(name, own);
      // Builders have their methods listed under `Rule`.
      const built = own
        .getCallSignatures()
        .map((call) => call.getReturnType())
        .filter(
          ({ symbol }) =>
            prefix.startsWith('core Rule.') &&
            symbol?.name.endsWith('Builder') &&
            seen.size < seen.add(symbol).size,
        )
        .flatMap((builder) => membersOf(`${name}().`, builder));
      return calls.length > 0 ? [...calls, ...built] : `${name}: ${print(own)}`;
    });
}

for (const [entry, file] of entries) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  for (const exported of checker.getExportsOfModule(module)) {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const name = `${entry} ${exported.name}`;
    const lines = [name];
    // A language pack's members are its messages, which may be reworded.
    if (symbol.flags & ts.SymbolFlags.Value && !entry.includes('/locales/')) {
      const type = checker.getTypeOfSymbol(symbol);
      lines.push(...describe(name, type), ...membersOf(`${name}.`, type));
    }
    if (symbol.flags & ts.SymbolFlags.Type) {
      lines.push(...membersOf(`${name}#`, checker.getDeclaredTypeOfSymbol(symbol)));
    }
    console.log(lines.join('\n'));
  }
}
