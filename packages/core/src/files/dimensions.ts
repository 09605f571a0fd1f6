import { imageSize } from 'image-size';
import { numberAt, rationed, textAt } from './bytes.js';
import { type Content, type Stored, withContent } from './content.js';
import { heifFrame } from './detection/heif.js';
import { type Frame, tiffFrame } from './detection/tiff.js';

const HEAD_BYTES = 256 * 1024;
const EXIF_MARK = 'Exif\0\0';

/** The size comes after the metadata, colour profile and thumbnails, which can take megabytes. */
async function jpegFrame(content: Content): Promise<Frame | undefined> {
  let exif: Frame | undefined;
  for (let at = 2; ; ) {
    const segment = await content.read(at, 10);
    const [lead, marker = 0] = segment;
    if (segment.length < 9 || (lead === 0xff && marker === 0xda)) return undefined;
    // Decoders pass over padding between segments.
    if (lead !== 0xff || marker === 0xff || marker < 0xc0 || (marker >= 0xd0 && marker <= 0xd9)) {
      at++;
      continue;
    }
    if (marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      const [height, width] = [numberAt(segment, 5, 2), numberAt(segment, 7, 2)];
      return { width, height, isTurned: exif?.isTurned ?? false };
    }
    if (marker === 0xe1 && textAt(segment, 4) === EXIF_MARK) {
      exif ??= await tiffFrame(content, at + 10);
    }
    at += 2 + numberAt(segment, 2, 2);
  }
}

/** Whether the EXIF chunk of a PNG or a WebP turns it. */
async function isTurnedByChunk(content: Content, isPng: boolean): Promise<boolean> {
  for (let at = isPng ? 8 : 12; ; ) {
    const chunk = await content.read(at, 14);
    const name = textAt(chunk, isPng ? 4 : 0, 4);
    if (chunk.length < 14 || name === 'IDAT') return false;
    if (name.toUpperCase() === 'EXIF') {
      return (await tiffFrame(content, at + (textAt(chunk, 8) === EXIF_MARK ? 14 : 8))).isTurned;
    }
    const length = isPng ? numberAt(chunk, 0, 4) : numberAt(chunk, 4, 4, true);
    at += 8 + length + (isPng ? 4 : length % 2);
  }
}

function sizeInHead(head: Uint8Array): ReturnType<typeof imageSize> | undefined {
  try {
    return imageSize(head);
  } catch {
    return undefined;
  }
}

/** The image library cannot seek, so it gets only the formats that start with their size. */
async function frameOf(content: Content): Promise<Frame | undefined> {
  const start = await content.read(0, 8);
  if (numberAt(start, 0, 2) === 0xffd8) return jpegFrame(content);
  if (/^(?:II[*+]\0|MM\0[*+])/.test(textAt(start))) return tiffFrame(content);
  if (textAt(start, 4) === 'ftyp') return heifFrame(content);
  const size = sizeInHead(await content.read(0, HEAD_BYTES));
  const hasChunks = size?.type === 'png' || size?.type === 'webp';
  const isTurned = hasChunks && (await isTurnedByChunk(content, size.type === 'png'));
  return size && { width: size.width, height: size.height, isTurned };
}

/** The size at which an image is shown: a phone stores an upright photo on its side. */
export async function imageDimensions(file: Stored): Promise<[number, number] | undefined> {
  const frame = await withContent(file, (content) => frameOf(rationed(content)));
  if (!frame || !(frame.width > 0 && frame.height > 0)) return undefined;
  return frame.isTurned ? [frame.height, frame.width] : [frame.width, frame.height];
}
