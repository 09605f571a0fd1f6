import type { FileKind } from '../file-kind.js';

/** Skips the XML declaration, comments and the doctype, which may all precede the root. */
function rootElement(text: string): string | undefined {
  let rest = text;
  while (rest.startsWith('<?') || rest.startsWith('<!')) {
    if (/^<!doctype\s+html/i.test(rest)) return 'html';
    let closer = '>';
    if (rest.startsWith('<!--')) closer = '-->';
    else if (/^<!doctype[^[>]*\[/i.test(rest)) closer = ']>';
    const end = rest.indexOf(closer);
    if (end < 0) return undefined;
    rest = rest.slice(end + closer.length).trimStart();
  }
  return /^<(?:[\w-]+:)?([a-z][\w-]*)[\s/>]/i.exec(rest)?.[1]?.toLowerCase();
}

const HTML_ROOTS =
  /^(?:html|head|body|script|iframe|style|title|meta|link|div|span|table|form|img|h1|p|a)$/;

const XML_TYPES = ['application/xml', 'text/xml'] as const;
const XML_ROOTS: ReadonlyMap<string | undefined, string> = new Map([
  ['gpx', 'application/gpx+xml'],
  ['kml', 'application/vnd.google-earth.kml+xml'],
  ['rss', 'application/rss+xml'],
  ['feed', 'application/atom+xml'],
]);
const OTHER_XML = /^(?!image\/svg|application\/(?:gpx|google-earth\.kml|rss|atom|xhtml)\+).+\+xml$/;
const MARKDOWN = /^text\/markdown$/;
const XHTML = /^application\/xhtml\+xml$/;

export function markupKind(text: string): FileKind | undefined {
  const root = rootElement(text);
  if (root === 'svg') return { types: ['image/svg+xml'] };
  const isHtml = text.startsWith('<?xml') ? root === 'html' : HTML_ROOTS.test(root ?? '');
  // Markdown often starts with a comment, or with a centred logo.
  const mayBeMarkdown = /^<(?:!--|(?:p|div|h1|a|img|table)[\s>])/.test(text) && root !== 'html';
  if (isHtml) return { types: ['text/html'], mayBe: mayBeMarkdown ? MARKDOWN : XHTML };
  if (mayBeMarkdown && root === undefined) return { types: XML_TYPES, mayBe: MARKDOWN };
  if (text.startsWith('<?php')) return { types: ['application/x-httpd-php'] };
  if (!/^<[?!]/.test(text) && (root === undefined || !/<\/|\/>/.test(text))) return undefined;
  const exact = XML_ROOTS.get(root);
  return exact ? { types: [exact, ...XML_TYPES] } : { types: XML_TYPES, mayBe: OTHER_XML };
}
