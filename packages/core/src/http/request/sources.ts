import { parse as parseCookies } from 'cookie';
import { asUpload, isWebFile, type UploadedFile } from '../../files/uploaded-file.js';
import type { AnySource } from '../../language/route-options.js';
import { isContainer } from '../../values/containers.js';
import type { Exchange } from '../exchange.js';
import { collectUploads, isUntouched } from '../uploads/collect.js';
import { inOrderSent } from '../uploads/order.js';
import { isTextPart } from '../uploads/stored-parts.js';

export type SentFields = readonly (readonly [string, unknown])[];

/** What one part of a request holds: fields of text, or a body that has its own types. */
export type SourceContent =
  | { readonly fields: SentFields; readonly isMultipart?: boolean; readonly typed?: undefined }
  | { readonly typed: unknown; readonly fields?: undefined };

/** What is read of a request. */
export type Sent = Pick<Exchange, 'headers' | 'read' | 'uploads'>;

export const FORM_TYPE = /^\s*(?:application\/x-www-form-urlencoded|multipart\/)/i;

const isIterableForm = (value: unknown): value is Iterable<[string, unknown]> =>
  /^\[object (?:FormData|URLSearchParams)\]$/.test(Object.prototype.toString.call(value));

export const contentTypeOf = (exchange: Sent): string =>
  String(exchange.headers['content-type'] ?? '');

function fieldsOf(source: unknown): SentFields {
  if (isContainer(source)) return Object.entries(source);
  return isIterableForm(source) ? [...source] : [];
}

function isMissing(body: unknown, contentType: string): boolean {
  if (body === null) return !contentType.includes('json');
  return body === undefined || body === '' || (body instanceof Uint8Array && body.length === 0);
}

/** Turns web files into uploads, and leaves out file inputs that were not touched. */
function withFiles(field: string, value: unknown, webFiles: UploadedFile[]): SentFields {
  if (Array.isArray(value) && Object.values(value).some(isWebFile)) {
    return value.flatMap((item) => withFiles(field, item, webFiles));
  }
  const file = asUpload(value);
  if (!file) return [[field, value]];
  if (isUntouched(file)) return isTextPart(file) ? [[field, '']] : [];
  if (isWebFile(file.raw)) webFiles.push(file);
  return [[field, file]];
}

function readBody(exchange: Sent, webFiles: UploadedFile[]): SourceContent {
  const body = exchange.read('body');
  const contentType = contentTypeOf(exchange);
  const missing = isMissing(body, contentType);
  const isForm =
    FORM_TYPE.test(contentType) && (missing || isContainer(body) || isIterableForm(body));
  if (!isForm) return missing ? { fields: [] } : { typed: body };
  const uploads = inOrderSent(
    collectUploads(exchange.uploads(), body).filter(
      ({ file }) => !isUntouched(file) || isTextPart(file),
    ),
  ).map(({ field, file }) => [field, file] as const);
  return {
    fields: [...fieldsOf(body), ...uploads].flatMap(([field, value]) =>
      withFiles(field, value, webFiles),
    ),
    isMultipart: /multipart/i.test(contentType),
  };
}

/** Web files are added to `webFiles`: they hand over their bytes only asynchronously. */
export function readSource(
  source: AnySource,
  exchange: Sent,
  webFiles: UploadedFile[],
): SourceContent {
  if (source === 'body') return readBody(exchange, webFiles);
  if (source === 'header') return { fields: fieldsOf({ ...exchange.headers }) };
  if (source !== 'cookie') return { fields: fieldsOf(exchange.read(source)) };
  const cookies = [exchange.headers.cookie ?? []].flat().join('; ');
  return { fields: Object.entries(parseCookies(cookies)) };
}

/** The fields of a query or a URL-encoded body, with their names as no parser has changed them. */
export function rawFields(source: AnySource, exchange: Exchange): SentFields | undefined {
  const isEncoded = source === 'body' && /urlencoded/i.test(contentTypeOf(exchange));
  const raw = isEncoded || source === 'query' ? exchange.readRaw?.(source) : undefined;
  const text = raw instanceof Uint8Array ? new TextDecoder().decode(raw) : raw;
  return typeof text === 'string' ? [...new URLSearchParams(text)] : undefined;
}

const PARSED_TYPE = /^\s*(application\/(?:[\w.+-]{0,64}json|x-www-form-urlencoded))\s*(?:;|$)/i;

/** The type of a JSON or URL-encoded body that was sent, and that no parser has read. */
export function unparsedType(exchange: Exchange): string | undefined {
  const { headers } = exchange;
  const isSent =
    Number(headers['content-length']) > 0 || headers['transfer-encoding'] !== undefined;
  if (!isSent || !exchange.isBodyUnread?.()) return undefined;
  // A serverless host may set the body and leave the stream alone.
  if (fieldsOf(exchange.read('body')).length > 0) return undefined;
  return PARSED_TYPE.exec(contentTypeOf(exchange))?.[1];
}
