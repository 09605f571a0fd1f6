import { type FileTypeResult, fileTypeFromBuffer, fileTypeFromTokenizer } from 'file-type/core';
import { AbstractRandomAccessTokenizer, EndOfStreamError } from 'strtok3/core';
import { rationed, textAt } from '../bytes.js';
import type { Content } from '../content.js';
import { warnIfUnableToUnpack } from '../platform.js';
import { zipEntries } from './zip-directory.js';

/** Lets the signature library seek in an upload. */
class ContentTokenizer extends AbstractRandomAccessTokenizer {
  override fileInfo: { size: number };

  constructor(private readonly content: Content) {
    super();
    this.fileInfo = { size: content.size };
  }

  protected override async readAt(
    target: Uint8Array,
    { position, length, mayBeLess }: { position: number; length: number; mayBeLess?: boolean },
  ): Promise<number> {
    const bytes = await this.content.read(position, length);
    if (bytes.length < length && !mayBeLess) throw new EndOfStreamError();
    target.set(bytes);
    return bytes.length;
  }
}

type Signature = FileTypeResult | undefined;

/** A parser may throw on a damaged or cut-off header: that is a file of no known type. */
const unknown = (): undefined => undefined;

function signatureAt(content: Content, start: number, mpegOffsetTolerance = 0): Promise<Signature> {
  const tokenizer = new ContentTokenizer(rationed(content));
  tokenizer.setPosition(start);
  return fileTypeFromTokenizer(tokenizer, { mpegOffsetTolerance }).catch(unknown);
}

const ENTRY_MARK = 'PK\x03\x04';
const ZIP = { ext: 'zip', mime: 'application/zip' };

/** Formats that the library takes for any archive, by an entry that each has. */
const ARCHIVES: readonly (readonly [RegExp, FileTypeResult])[] = [
  [/^[^/]+\.kml$/, { ext: 'zip', mime: 'application/vnd.google-earth.kmz' }],
  [/^Index\/Document\.iwa$/, { ext: 'zip', mime: 'application/x-iwork' }],
  [
    /^xl\/workbook\.bin$/,
    { ext: 'zip', mime: 'application/vnd.ms-excel.sheet.binary.macroenabled.12' },
  ],
];

/** The entry that names an Office file may come last, behind more than the library will pass. */
async function archiveSignature(content: Content): Promise<Signature> {
  const entries = await zipEntries(content);
  const { start = 0 } = entries.find(({ name }) => name === '[Content_Types].xml') ?? {};
  // The directory is the client's word, and could point at the signature of any other type.
  const isEntry = textAt(await content.read(start, 4)) === ENTRY_MARK;
  const signed = (await signatureAt(content, isEntry ? start : 0)) ?? ZIP;
  if (signed.ext !== 'zip') return signed;
  return ARCHIVES.find(([mark]) => entries.some(({ name }) => mark.test(name)))?.[1] ?? ZIP;
}

/** Disk images and packages, which the library lacks or knows in one form only. */
async function installerSignature(head: Uint8Array, content: Content): Promise<Signature> {
  if (textAt(head, 0, 5) === 'xar!\0') return { ext: 'pkg', mime: 'application/x-xar' };
  const trailer = await content.read(Math.max(0, content.size - 512), 8);
  if (textAt(trailer) === 'koly\0\0\0\x04') {
    return { ext: 'dmg', mime: 'application/x-apple-diskimage' };
  }
  const isDisc = textAt(head, 0x8001, 6) === 'CD001\x01';
  return isDisc ? { ext: 'iso', mime: 'application/x-iso9660-image' } : undefined;
}

export async function signatureOf(head: Uint8Array, content: Content): Promise<Signature> {
  const isZip = textAt(head, 0, 4) === ENTRY_MARK;
  const isGzip = head[0] === 0x1f && head[1] === 0x8b;
  if (isZip || isGzip) warnIfUnableToUnpack();
  if (isZip) return archiveSignature(content);
  // The library unpacks gzip to look for tar, and the head is enough for that.
  // It gets a copy, since under Jest a Buffer is no instance of the test's Uint8Array.
  if (isGzip) return fileTypeFromBuffer(new Uint8Array(head)).catch(unknown);
  // Taggers leave padding between an MP3's tag and its sound.
  const signed = await signatureAt(content, 0, textAt(head, 0, 3) === 'ID3' ? 4096 : 0);
  // A disk image starts with its first block, which may be packed.
  const mayBeImage = signed === undefined || signed.ext === 'bz2' || signed.ext === 'xz';
  return (mayBeImage ? await installerSignature(head, content) : undefined) ?? signed;
}
