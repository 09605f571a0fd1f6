// Most of a run of `tsc` goes on loading the compiler and reading the libraries' declarations. A test
// file that compiles in its own process does both once, however many programs it has.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Gives a function that does what `tsc ...args` does in `cwd`, with the compiler in the folder `home`. */
export function compilerAt(home, cwd) {
  const parsed = new Map();

  function hostFor(ts, options) {
    const host = ts.createCompilerHost(options);
    // A file is parsed and bound by these options, so programs share it only if they agree on them.
    const { strict, moduleDetection } = options;
    const getSourceFile = (name, how) => {
      const text = host.readFile(name);
      if (text === undefined) return undefined;
      if (!/\.d\.[cm]?ts$/.test(name)) return ts.createSourceFile(name, text, how);
      const key = JSON.stringify([name, how, strict, moduleDetection]);
      if (parsed.get(key)?.text !== text) parsed.set(key, ts.createSourceFile(name, text, how));
      return parsed.get(key);
    };
    return Object.assign(host, {
      getSourceFile,
      getCurrentDirectory: () => cwd,
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    });
  }

  return (args) => {
    const ts = require(home);
    const { options, fileNames, errors: wrongArguments } = ts.parseCommandLine(args);
    if (fileNames.length === 0) throw new Error('Name the files to compile; no tsconfig is read.');
    const host = hostFor(ts, options);
    const program = ts.createProgram(fileNames, options, host);
    const errors = ts.sortAndDeduplicateDiagnostics([
      ...wrongArguments,
      ...ts.getPreEmitDiagnostics(program),
      ...program.emit().diagnostics,
    ]);
    const cost = options.extendedDiagnostics
      ? `Instantiations: ${program.getInstantiationCount()}\n`
      : '';
    return { code: errors.length > 0 ? 2 : 0, stdout: ts.formatDiagnostics(errors, host) + cost };
  };
}
