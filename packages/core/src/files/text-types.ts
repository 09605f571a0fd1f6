const MARKS: readonly [string, readonly number[]][] = [
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** The first bytes as text, unless they hold control characters that text never has. */
export function decodeText(head: Uint8Array): string | undefined {
  const marked = MARKS.find(([, mark]) => mark.every((byte, at) => head[at] === byte));
  // Lenient decoding keeps the ASCII of any legacy code page, which is all that is looked at.
  const text = new TextDecoder(marked?.[0] ?? 'utf-8').decode(head);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what marks binary data.
  return /[\x00-\x08\x0e-\x19\x1c-\x1f]/.test(text) ? undefined : text;
}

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

function isJson(text: string, isWhole: boolean): boolean {
  if (!isWhole) return /^(?:\{\s*["}]|\[\s*(?:[[\]{"\d-]|true|false|null))/.test(text);
  try {
    return typeof JSON.parse(text) === 'object';
  } catch {
    return false;
  }
}

/** Formats that are any text at all, so that content cannot tell them apart. */
const PLAIN_TYPES = [
  'text/plain',
  'text/csv',
  'text/tab-separated-values',
  'text/markdown',
  'text/yaml',
];

/** Every MIME type that a text with no signature may rightly be called. */
export function textTypes(content: string, isWhole: boolean): readonly string[] {
  const text = content.trimStart();
  const root = rootElement(text);
  if (root === 'svg') return ['image/svg+xml'];
  const isHtml = text.startsWith('<?xml') ? root === 'html' : HTML_ROOTS.test(root ?? '');
  if (isHtml) return ['text/html'];
  if (text.startsWith('<?php')) return ['application/x-httpd-php'];
  if (/^<[?!]/.test(text) || (root !== undefined && /<\/|\/>/.test(text))) {
    return ['application/xml', 'text/xml'];
  }
  if (isJson(text, isWhole)) return ['application/json', 'text/plain'];
  return PLAIN_TYPES;
}
