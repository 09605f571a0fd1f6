import { crc32, deflateSync } from 'node:zlib';

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  const framed = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  framed.writeUInt32BE(data.length);
  framed.writeUInt32BE(crc32(body), framed.length - 4);
  return framed;
}

/** A black, greyscale PNG. */
export function png(width, height) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const pixels = deflateSync(Buffer.alloc((width + 1) * height));
  const signature = Buffer.from('89504e470d0a1a0a', 'hex');
  return Buffer.concat([
    signature,
    chunk('IHDR', header),
    chunk('IDAT', pixels),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** The headers of a 30 by 20 JPEG, behind 180 KB of metadata as a camera writes it. */
export function jpegHeaders() {
  const metadata = Buffer.concat([Buffer.from('ffe2ea62', 'hex'), Buffer.alloc(60_000)]);
  const frame = Buffer.from('ffc00011080014001e03012200021101031101ffd9', 'hex');
  return Buffer.concat([Buffer.from('ffd8', 'hex'), metadata, metadata, metadata, frame]);
}
