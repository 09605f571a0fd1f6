import { hasMethod } from '../values/callables.js';

/** Bytes that a method returned, in the forms that every framework sends. */
export interface ReturnedBody {
  /** A `Buffer`, or a stream of Node's own. */
  readonly content: Uint8Array | NodeJS.ReadableStream;
  readonly type?: string;
  /** Those of a web `Response`. */
  readonly status?: number;
  readonly headers?: Record<string, string | string[]>;
}

const streams = () => process.getBuiltinModule('node:stream');
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** Libraries such as `archiver` bring their own copy of the stream classes. */
function adopted(source: NodeJS.ReadableStream & { destroy?(): void }): NodeJS.ReadableStream {
  const stream = new (streams().PassThrough)();
  source.on('error', (error) => stream.destroy(error));
  stream.once('close', () => source.destroy?.());
  return source.pipe(stream);
}

/**
 * Whether an async iterable is data too, as a page of results is that also walks the later pages.
 * An iterator's and an emitter's fields are only their inner state.
 */
function isData(iterable: AsyncIterable<unknown>): boolean {
  if (hasMethod(iterable, 'toJSON') || Array.isArray(iterable)) return true;
  if (hasMethod(iterable, 'on') || hasMethod(iterable, 'getReader')) return false;
  if (Object.values(iterable).every((field) => typeof field === 'function')) return false;
  return !hasMethod(iterable, 'next') || Object(iterable[Symbol.asyncIterator]()) !== iterable;
}

/**
 * Reads what a controller method returned as bytes. Text and data give nothing.
 * `responseType` is the Content-Type that the method has set, if any.
 *
 * @example
 * returnedBody(new Blob(['a'], { type: 'text/csv' })); // { content: a stream, type: 'text/csv' }
 */
export function returnedBody(value: unknown, responseType: unknown): ReturnedBody | undefined;
export function returnedBody(value: unknown): ReturnedBody | undefined;
export function returnedBody(value: unknown, responseType?: unknown): ReturnedBody | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const { Readable } = streams();
  const tag = tagOf(value);
  if (ArrayBuffer.isView(value))
    return { content: Buffer.from(value.buffer, value.byteOffset, value.byteLength) };
  if (tag.endsWith('ArrayBuffer')) return { content: Buffer.from(value as ArrayBuffer) };
  if (value instanceof Readable) return { content: value };
  if (hasMethod(value, 'pipe') && hasMethod(value, 'on'))
    return { content: adopted(value as NodeJS.ReadableStream) };
  if (tag === 'Blob' || tag === 'File') {
    const blob = value as Blob;
    return { ...(returnedBody(blob.stream()) as ReturnedBody), type: blob.type };
  }
  if (tag === 'Response') {
    const response = value as Response;
    const content = returnedBody(response.body)?.content ?? Buffer.alloc(0);
    return { content, status: response.status, headers: headersOf(response) };
  }
  if (!(Symbol.asyncIterator in value)) return undefined;
  const iterable = value as AsyncIterable<unknown>;
  const mayBeJson = typeof responseType !== 'string' || /^$|[/+]json\b/i.test(responseType);
  if (mayBeJson && isData(iterable)) return undefined;
  return { content: Readable.from(iterable, { objectMode: false }) };
}

/** The headers of a web `Response`. Those of a fetched one describe bytes that are since decoded. */
function headersOf({ headers, url }: Response): Record<string, string | string[]> {
  const isStale = (name: string): boolean =>
    url !== '' && /^(?:content-(?:encoding|length)|transfer-encoding)$/.test(name);
  const all: Record<string, string | string[]> = {};
  headers.forEach((value, name) => {
    if (!isStale(name)) all[name] = name === 'set-cookie' ? headers.getSetCookie() : value;
  });
  return all;
}
