import { unknownName } from '../errors/unknown-name.js';
import { warn } from '../errors/warning.js';
import { REGISTERED_EXTENSIONS } from './registered-extensions.js';

const each = (extensions: string, type: string): [string, string][] =>
  extensions.split(' ').map((extension) => [extension, type]);

/** Extensions that the registry lacks, or gives no exact type. */
export const EXTRA_EXTENSIONS: ReadonlyMap<string, string> = new Map([
  ...each(
    'bash bat bib cfg crt cs csr diff env go graphql kt patch pem po properties',
    'text/plain',
  ),
  ...each('proto ps1 psv py r rb rs rst swift tab tsx', 'text/plain'),
  ...each('jsonl ndjson', 'application/x-ndjson'),
  ...each('dll', 'application/x-msdownload'),
  ...each('so', 'application/x-elf'),
  ...each('msi msm msp', 'application/x-msi'),
  ...each('tgz', 'application/gzip'),
  ...each('db sqlite3', 'application/x-sqlite3'),
]);

const COMMON =
  'jpg jpeg png gif webp svg heic pdf doc docx xls xlsx ppt pptx csv txt json zip mp3 mp4';

/** The name with two neighbouring letters swapped, or with one typed twice. */
function slipsOf(name: string): string[] {
  return [...name].flatMap((letter, at) => [
    name.slice(0, at) + name.charAt(at + 1) + letter + name.slice(at + 2),
    name.slice(0, at) + letter + name.slice(at),
  ]);
}

/**
 * Finds a slip such as `jgp` at start-up, before the libraries that know types load. No list has
 * every format, and most short names are one letter from another, so any other name gets a warning.
 */
export function verifyExtension(extension: string): void {
  if (EXTRA_EXTENSIONS.has(extension) || REGISTERED_EXTENSIONS.split(/\s/).includes(extension))
    return;
  const meant = COMMON.split(' ').filter((name) => slipsOf(name).includes(extension));
  if (meant.length > 0) unknownName('file extension', extension, meant);
  warn(
    `"mimes" cannot recognise the content of "${extension}" files, so none passes as one. Check their names with "extensions".`,
  );
}
