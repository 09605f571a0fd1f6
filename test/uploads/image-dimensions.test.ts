import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { bytes, hex, noise, passes } from '../support/contents.js';

describe('dimensions', () => {
  const image = (width, height) =>
    sharp(noise(width * height * 3), { raw: { width, height, channels: 3 } });

  describe.each(['jpeg', 'png', 'webp', 'tiff', 'avif'])('of a %s', (format) => {
    test.each([
      [1, 64, 48],
      [3, 64, 48],
      [6, 48, 64],
      [8, 48, 64],
    ])('in orientation %i', async (orientation, width, height) => {
      const content = await image(64, 48).withMetadata({ orientation })[format]().toBuffer();
      expect(await passes(`dimensions:width=${width},height=${height}`, content)).toBe(true);
      expect(await passes(`dimensions:width=${height}`, content)).toBe(false);
    });
  });

  test.each([
    ['a progressive JPEG', (it) => it.jpeg({ progressive: true })],
    ['a GIF', (it) => it.gif({ effort: 1 })],
    ['a lossless WebP', (it) => it.webp({ lossless: true, effort: 0 })],
    ['a TIFF that ends with its directory', (it) => it.tiff({ compression: 'none' })],
    ['a BigTIFF', (it) => it.tiff({ compression: 'none', bigtiff: true })],
  ])('of %s, large', async (_, write) => {
    expect(
      await passes('dimensions:width=901,height=603', await write(image(901, 603)).toBuffer()),
    ).toBe(true);
  });

  test('of a JPEG with megabytes of metadata', async () => {
    const photo = await image(63, 47).jpeg().toBuffer();
    const metadata = Array(50).fill(bytes(hex('ffe2ea62'), noise(60_000)));
    expect(
      await passes(
        'dimensions:width=63',
        bytes(photo.subarray(0, 2), ...metadata, photo.subarray(2)),
      ),
    ).toBe(true);
  });
});
