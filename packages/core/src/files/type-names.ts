import mime from 'mime';
import { EXTRA_EXTENSIONS } from './extensions.js';
import type { FileKind } from './file-kind.js';

/** The names of one type, the usual one first. */
// biome-ignore format: a table
const SYNONYMS = [
  'image/jpeg image/pjpeg image/jpg',
  'image/bmp image/x-ms-bmp',
  'image/vnd.microsoft.icon image/x-icon',
  'image/jxr image/vnd.ms-photo',
  'image/vnd.adobe.photoshop image/x-photoshop',
  'audio/mpeg audio/mp3',
  'audio/mp4 audio/x-m4a',
  'audio/wav audio/wave',
  'audio/midi audio/mid',
  'audio/x-ms-asf audio/x-ms-wma',
  'video/mpeg video/mp1s video/mp2p',
  'video/x-msvideo video/vnd.avi',
  'video/x-ms-asf video/x-ms-wmv',
  'font/ttf application/x-font-ttf',
  'font/otf application/x-font-otf application/vnd.ms-opentype',
  'font/woff application/font-woff',
  'application/pdf application/x-acrobat',
  'application/rtf text/rtf',
  'application/zip application/x-zip-compressed',
  'application/vnd.rar application/x-rar-compressed',
  'application/x-rpm application/x-redhat-package-manager',
  'application/vnd.debian.binary-package application/x-deb application/x-debian-package',
  'application/x-msdownload application/x-msdos-program application/x-dosexec application/vnd.microsoft.portable-executable',
  'application/x-elf application/x-executable application/x-sharedlib',
  'application/x-ms-shortcut application/x.ms.shortcut',
  'application/x-chrome-extension application/x-google-chrome-extension',
].map((row) => row.split(' '));

/** Types that a file of another type also is, or that share its signature. */
const WIDER: Readonly<Record<string, readonly string[]>> = {
  'image/apng': ['image/png'],
  'image/heic': ['image/heif'],
  'video/x-m4v': ['video/mp4'],
  'application/eps': ['application/postscript'],
  'application/vnd.google-earth.kmz': ['application/zip'],
  'application/vnd.ms-excel.sheet.binary.macroenabled.12': ['application/zip'],
  'application/x-iwork': [
    'application/zip',
    'application/vnd.apple.pages',
    'application/vnd.apple.numbers',
    'application/vnd.apple.keynote',
  ],
  'application/x-cfb': [
    'application/msword',
    'application/vnd.ms-excel',
    'application/vnd.ms-powerpoint',
    'application/vnd.ms-outlook',
    'application/x-msi',
  ],
};

/** Registries differ in these marks alone. */
const essence = (type: string): string =>
  type
    .toLowerCase()
    .replace(/\/(?:x-|vnd\.)/, '/')
    .replace(/;.*/, '');

const USUAL_NAMES = new Map(SYNONYMS.flatMap((row) => row.map((name) => [essence(name), row[0]])));
const usualName = (type: string): string =>
  USUAL_NAMES.get(essence(type)) ?? type.replace(/;.*/, '');

export function typesOf(signed: string): FileKind['types'] {
  return [usualName(signed), ...(WIDER[signed] ?? [])];
}

/** `wanted` is a MIME type in any of its names, or a family such as `image/*`. */
export function hasType({ types, mayBe }: FileKind, wanted: string): boolean {
  if (wanted.endsWith('/*')) return types.some((type) => type.startsWith(wanted.slice(0, -1)));
  const name = essence(usualName(wanted));
  return types.some((type) => essence(type) === name) || mayBe?.test(name) === true;
}

/** The registry calls these bytes of no known type, though each has a signature. */
const SIGNED_EXTENSIONS = /^(?:exe|dmg|deb|iso|pkg)$/;

export function hasExtension(kind: FileKind, extension: string): boolean {
  if (kind.extension?.toLowerCase() === extension) return true;
  if (SIGNED_EXTENSIONS.test(extension)) return false;
  const type = EXTRA_EXTENSIONS.get(extension) ?? mime.getType(extension);
  return type !== null && hasType(kind, type);
}
