import { spawnSync } from 'node:child_process';

/** Later versions widen `\w`, and change `{,2}` and `\p{Lu}` under `i`. */
export const pcreVersion = /10\.(\d+)/.exec(
  spawnSync('pcre2test', ['-version'], { encoding: 'utf8' }).stdout ?? '',
)?.[1];

const MODIFIERS = {
  i: 'caseless',
  m: 'multiline',
  s: 'dotall',
  x: 'extended',
  u: 'ucp',
  A: 'anchored',
  D: 'dollar_endonly',
};

/** Its shortcuts have bugs of their own. */
const ALWAYS = 'hex,utf,no_start_optimize,no_auto_possess,no_dotstar_anchor';

const escaped = (text) =>
  Array.from(text, (char) => `\\x{${char.codePointAt(0).toString(16)}}`).join('') || '\\';

/** For each case, whether PCRE matches each of its texts; or nothing, if it refuses the pattern. */
export function askPcre(cases) {
  const blocks = cases.map(({ body, flags, texts }) => {
    const modifiers = [ALWAYS, ...[...flags].map((flag) => MODIFIERS[flag])];
    return [`/${Buffer.from(body).toString('hex')}/${modifiers}`, ...texts.map(escaped)].join('\n');
  });
  const { stdout } = spawnSync('pcre2test', ['-q'], {
    input: `${blocks.join('\n\n')}\n`,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  return stdout
    .split(/^\/.*\/hex.*$/m)
    .slice(1)
    .map((block) =>
      /^Failed: error 1\d\d/m.test(block)
        ? undefined
        : block.match(/^(?: 0:|No match|Failed)/gm).map((answer) => answer === ' 0:'),
    );
}
