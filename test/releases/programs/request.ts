import type { Input } from './program.js';

export interface Request {
  url: string;
  headers: Record<string, string>;
  body: string;
}

type Pair = [name: string, value: string | { $file: string }];

const BOUNDARY = 'boundary';
const isContainer = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !('$file' in value);

/** The inputs of a form that holds `data`. */
function pairsOf(data: object, lists: Input['lists'], prefix?: string): Pair[] {
  const isFlatList = Array.isArray(data) && !data.some(isContainer);
  return Object.entries(data).flatMap(([key, value]): Pair[] => {
    const suffix = isFlatList && lists ? lists.slice(1) : `[${key}]`;
    const name = prefix === undefined ? key : prefix + suffix;
    if (isContainer(value)) return pairsOf(value, lists, name);
    return [[name, value?.$file ? value : String(value ?? '')]];
  });
}

// Brackets are left as they are, which is legal, and easier to read in a report.
const encode = (pairs: Pair[]) =>
  pairs.map(([name, value]) => `${name}=${encodeURIComponent(String(value))}`).join('&');

function part([name, value]: Pair): string {
  const head = `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${name}"`;
  if (typeof value === 'string') return `${head}\r\n\r\n${value}\r\n`;
  const content = value.$file.endsWith('.pdf') ? '%PDF-1.4\n%%EOF\n' : 'Plain text.';
  const type = 'Content-Type: application/octet-stream';
  return `${head}; filename="${value.$file}"\r\n${type}\r\n\r\n${content}\r\n`;
}

export function requestOf(input: Input): Request {
  const { data, via, lists, query = {}, pathId, headerCode, dryRun } = input;
  const pairs = pairsOf(data, lists);
  const search = encode(via === 'query' ? pairs : pairsOf(query, lists));
  const [type, body = ''] = {
    json: () => ['application/json', JSON.stringify(data)],
    query: () => [],
    form: () => ['application/x-www-form-urlencoded', encode(pairs)],
    multipart: () => [
      `multipart/form-data; boundary=${BOUNDARY}`,
      `${pairs.map(part).join('')}--${BOUNDARY}--\r\n`,
    ],
  }[via ?? 'json']();
  return {
    url: `/${pathId ?? ''}${search && `?${search}`}`,
    headers: {
      ...(type && { 'content-type': type }),
      ...(headerCode && { code: headerCode }),
      ...(dryRun && { precognition: 'true', 'precognition-validate-only': dryRun }),
    },
    body,
  };
}

/** The request in a line. */
export function describeRequest(input: Input): string {
  const { url, headers, body } = requestOf(input);
  const parts = pairsOf(input.data, input.lists).map(
    ([name, value]) => `${name}=${typeof value === 'string' ? value : `<file ${value.$file}>`}`,
  );
  const sent = input.via === 'multipart' ? parts.join(', ') : body;
  const header = Object.entries(headers)
    .filter(([name]) => name !== 'content-type')
    .map(([name, value]) => `, ${name}: ${value}`)
    .join('');
  return `POST ${url}${header}${input.via === 'query' ? '' : `, ${input.via ?? 'JSON'} ${sent}`}`;
}
