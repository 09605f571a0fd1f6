import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { UploadedFile, Validate, ValidateRuntimeException } from '@scenegate/core';
import { Document, Packer, Paragraph } from 'docx';
import ExcelJS from 'exceljs';
import { Zip, ZipPassThrough, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import XLSX from 'xlsx';
import { bytes, fileOf, hex, noise, passes } from '../support/contents.js';
import { png } from '../support/images.js';

const typeOf = (content) =>
  new UploadedFile({ name: 'a', size: content.length, buffer: Buffer.from(content) }).detectType();

const rowsOf = (count) =>
  noise(count * 300)
    .toString('base64')
    .match(/.{400}/g)
    .map((text) => [text]);

function sheetJs(rows, bookType = 'xlsx') {
  const book = XLSX.utils.book_new();
  XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows));
  return XLSX.write(book, { type: 'buffer', bookType });
}

async function streamedWorkbook(rows) {
  const stream = new PassThrough();
  const written = buffer(stream);
  const book = new ExcelJS.stream.xlsx.WorkbookWriter({ stream });
  const sheet = book.addWorksheet('a');
  for (const row of rows) sheet.addRow(row).commit();
  await book.commit();
  return written;
}

function streamedZip(entries) {
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [name, data] of entries) {
    const entry = new ZipPassThrough(name);
    zip.add(entry);
    entry.push(data, true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

const wordFile = (rows) =>
  Packer.toBuffer(
    new Document({ sections: [{ children: rows.map(([text]) => new Paragraph(text)) }] }),
  );

describe.each([1, 400])('an Office file of %i rows', (count) => {
  test.each([
    ['xlsx', 'SheetJS', sheetJs],
    ['xlsx', 'ExcelJS, streaming', streamedWorkbook],
    ['docx', 'docx', wordFile],
    ...['xlsm', 'xlsb', 'xls', 'ods'].map((type) => [
      type,
      'SheetJS',
      (rows) => sheetJs(rows, type),
    ]),
  ])('is %s from %s', async (extension, _, write) => {
    const content = await write(rowsOf(count));
    expect(await passes(`mimes:${extension}`, content)).toBe(true);
    expect(await passes('mimes:pptx,odt,csv,bin', content)).toBe(false);
  });
});

test('a workbook is known though megabytes were streamed before its manifest', async () => {
  const content = await streamedWorkbook(rowsOf(5000));
  expect(content.indexOf('[Content_Types].xml')).toBeGreaterThan(2 ** 20);
  expect(await passes('mimes:xlsx', content)).toBe(true);
});

const box = (name, ...parts) => {
  const whole = bytes(Buffer.alloc(4), name, ...parts);
  whole.writeUInt32BE(whole.length);
  return whole;
};
const track = (handler) =>
  box('trak', box('mdia', box('hdlr', Buffer.alloc(8), handler, Buffer.alloc(13))));
const mp4 = (brand, ...handlers) =>
  bytes(
    box('ftyp', brand, Buffer.alloc(4)),
    box('mdat', noise(100_000)),
    box('moov', ...handlers.map(track)),
  );
const webm = (...codecs) =>
  bytes(hex('1a45dfa3874282847765626d00'), ...codecs.map((codec) => `\x86\x85${codec}\0`));
const MPEG = bytes(hex('000001ba4400040004010189c3f8'), noise(100));
const MP3 = bytes(
  'ID3\x03\0\0\0\x08\0\0',
  Buffer.alloc(2 ** 17 + 100),
  hex('fffb9064'),
  noise(500),
);
const UNKNOWN = bytes('\0\x07\0', noise(2000));
const GPX = '<?xml version="1.0"?>\n<gpx version="1.1"><trk/></gpx>';
const GEO = '{"type":"Point","coordinates":[1,2]}';
const LONG_JSON = JSON.stringify(
  Array.from({ length: 9000 }, (_, id) => ({ id, at: -1.5e-7, s: 'é"' })),
);

// biome-ignore format: a table
test.each([
  ['mimes:css', 'a { color: red }', true], ['mimes:sql', 'select 1;', true], ['mimes:py', 'print(1)', true], ['mimes:toml', '[a]\nb = 1', true],
  ['mimes:srt', '1\n00:00:01,000 --> 00:00:02,000\nHi', true], ['mimes:ndjson', '{"a":1}\n{"a":2}', true], ['mimes:ndjson', '{"a":1}\n'.repeat(9000), true],
  ['mimes:css,sql,js', png(1, 1), false], ['mimes:css,sql,js', '<html><script></script>', false], ['mimes:html,xml,ics,vcf,rtf,svg,json', 'hello', false],
  ['mimetypes:application/*', 'hello', false], ['mimetypes:text/*', 'hello', true],
  ['mimes:gpx', GPX, true], ['mimes:xml', GPX, true], ['mimes:kml,svg', GPX, false], ['mimes:gpx,svg,xhtml', '<b></b>', false], ['mimes:xlf', '<xliff></xliff>', true],
  ['mimes:geojson', GEO, true], ['mimes:json', GEO, true], ['mimes:geojson', '{"a":1}', false], ['mimes:ipynb', '{"cells":[]}', true],
  ['mimes:json', LONG_JSON, true], ['mimes:json', '[2024-01-01 10:00] started\n'.repeat(9000), false],
  ['mimes:csv', 'solid oak table,199\n', true], ['mimes:stl', 'solid oak table,199\n', false], ['mimes:stl', 'solid a\n facet normal 0 0 1\n', true],
  ['mimes:csv', 'a,b\n1,\x1f2', true], ['mimes:csv', 'BMI,b\n1,\x082', true], ['mimes:csv', '%!,a\n', true], ['mimes:csv', '\x01\x02\x03\x04', false], ['mimes:csv', noise(200), false],
  ['mimes:dmg,exe,dll,deb,iso,msi,so,pkg', UNKNOWN, false], ['mimes:bin', UNKNOWN, true], ['mimes:exe', bytes('MZ', UNKNOWN), true], ['mimes:dll', bytes('MZ', UNKNOWN), true],
  ['mimes:dmg', bytes(UNKNOWN, 'koly\0\0\0\x04', Buffer.alloc(504)), true], ['mimes:iso', bytes(Buffer.alloc(0x8000), '\x01CD001\x01'), true],
  ['mimetypes:video/mpeg', MPEG, true], ['mimetypes:video/MP2P', MPEG, true], ['mimes:mpeg', MPEG, true], ['mimes:mp3', MP3, true],
  ['mimetypes:audio/mp4', mp4('M4A ', 'soun'), true], ['mimetypes:audio/x-m4a', mp4('M4A ', 'soun'), true], ['mimetypes:video/*', mp4('M4A ', 'soun'), false],
  ['mimes:m4a', mp4('mp42', 'soun'), true], ['mimetypes:audio/*', mp4('mp42', 'soun', 'vide'), false], ['mimes:mp4', mp4('M4V ', 'vide'), true],
  ['mimetypes:audio/webm', webm('A_OPUS'), true], ['mimetypes:audio/webm', webm('V_VP9', 'A_OPUS'), false],
  ['mimetypes:application/x-zip-compressed', zipSync({ a: noise(9) }), true], ['mimes:xlsx,kmz', zipSync({ 'xl/a': noise(9) }), false], ['mimes:kmz', zipSync({ 'doc.kml': noise(9) }), true],
  ['mimes:vcf', Buffer.from('\ufeffBEGIN:VCARD\r\n', 'utf16le'), true], ['mimes:ics', 'BEGIN:VCALENDAR\n', true], ['mimes:vtt', 'WEBVTT\n', true],
  ['mimes:md', '<p align="center">Logo</p>\n\n# A', true], ['mimes:md', '<!-- toc -->\n# A', true], ['mimes:md', '<!-- a --><html>', false], ['mimes:txt', '<p>a</p>', false],
  ['mimes:tgz', gzipSync(noise(200_000)), true],
])('%s, case %#', async (rule, content, expected) => {
  expect(await passes(rule, content)).toBe(expected);
});

test('detectType gives the usual name of the type', async () => {
  const contents = [png(1, 1), 'a,b', GPX, MPEG, mp4('M4A ', 'soun'), sheetJs([[1]]), UNKNOWN, ''];
  expect(await Promise.all(contents.map(typeOf))).toEqual([
    'image/png',
    'text/plain',
    'application/gpx+xml',
    'video/mpeg',
    'audio/mp4',
    'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    'application/octet-stream',
    'application/x-empty',
  ]);
});

test('an unknown extension is a mistake, whatever the data', () => {
  const start = () => Validate.make({ doc: 'mimes:png,jgp' }).toJsonSchema();
  expect(start).toThrow(ValidateRuntimeException);
  expect(start).toThrow('Unknown file extension "jgp". Did you mean "jpg"?');
});

test("an archive's directory cannot make it an image", async () => {
  const archive = streamedZip([
    ['a', png(1, 1)],
    ['[Content_Types].xml', noise(9)],
  ]);
  archive.writeUInt32LE(
    archive.indexOf('\x89PNG', 0, 'latin1'),
    archive.lastIndexOf('PK\x01\x02') + 42,
  );
  expect(await typeOf(archive)).toBe('application/zip');
});

test.each([
  [
    'thousands of streamed entries',
    () =>
      streamedZip(
        Array.from({ length: 20_000 }, (_, at) => [`${at}`.padStart(700), Buffer.alloc(1)]),
      ),
  ],
  [
    'a manifest that unpacks to 50 MB',
    () => zipSync({ '[Content_Types].xml': Buffer.alloc(50e6) }, { level: 1 }),
  ],
  ['gzip of 50 MB, behind a tag', () => bytes('ID3\x03\0\0\0\0\0\0', gzipSync(Buffer.alloc(50e6)))],
  ['a JPEG of padding', () => bytes(hex('ffd8'), Buffer.alloc(30e6, 0xff))],
  ['a HEIC of empty boxes', () => bytes(box('ftyp', 'heic'), Buffer.alloc(30e6, box('meta')))],
])('%s is refused after a bounded read', async (_, write) => {
  const doc = fileOf(write());
  const slices = [];
  doc.slice = (start, end) => {
    slices.push(Math.min(end, doc.size) - start);
    return Blob.prototype.slice.call(doc, start, end);
  };
  const { success } = await Validate.make({ doc: 'dimensions:min_width=1' }).safeCheckAsync({
    doc,
  });
  expect(success).toBe(false);
  expect(slices.length).toBeLessThan(8300);
  expect(slices.reduce((sum, length) => sum + length)).toBeLessThan(12e6);
});

test('a file with the tag of a blob, as on Bun, is a file; a blob is not', () => {
  const doc = Object.defineProperty(fileOf('a'), Symbol.toStringTag, { value: 'Blob' });
  const validator = Validate.make({ doc: 'file' });
  expect(validator.check({ doc }).doc).toBeInstanceOf(UploadedFile);
  expect(validator.safeCheck({ doc: new Blob(['a']) }).success).toBe(false);
});
