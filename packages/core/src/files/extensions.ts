import { unknownName } from '../errors/unknown-name.js';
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

/** So that a slip such as `jgp` is found at start-up, before the libraries that know types load. */
export function verifyExtension(extension: string): void {
  const known = [...REGISTERED_EXTENSIONS.split(/\s/), ...EXTRA_EXTENSIONS.keys()];
  if (known.includes(extension)) return;
  // Among so many short names, the same letters in another order are the likeliest.
  const letters = (text: string): string => [...text].sort().join('');
  const shuffled = known.filter((name) => letters(name) === letters(extension));
  unknownName('file extension', extension, shuffled.length > 0 ? shuffled : known);
}
