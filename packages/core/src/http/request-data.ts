import { asUpload, isWebFile, type UploadedFile } from '../files/uploaded-file.js';
import { config } from '../language/settings.js';
import type { FieldNode } from '../plan/field-node.js';
import { isContainer, isPlainContainer, setOwn } from '../values/containers.js';
import type { Exchange, Source } from './exchange.js';
import { readTextSource } from './text-source.js';
import { collectUploads, isUntouched } from './uploads.js';

type Fields = (readonly [string, unknown])[];

const FORM_TYPE = /^\s*(?:application\/x-www-form-urlencoded|multipart\/)/i;

const isIterableForm = (value: unknown): value is Iterable<[string, unknown]> =>
  /^\[object (?:FormData|URLSearchParams)\]$/.test(Object.prototype.toString.call(value));

function fieldsOf(source: unknown): Fields {
  if (isContainer(source)) return Object.entries(source);
  return isIterableForm(source) ? [...source] : [];
}

function isMissing(body: unknown, contentType: string): boolean {
  if (body === null) return !contentType.includes('json');
  return body === undefined || body === '' || (body instanceof Uint8Array && body.length === 0);
}

function trimmed(value: unknown, depthLeft: number): unknown {
  if (typeof value === 'string') return value.trim();
  if (!isPlainContainer(value) || depthLeft < 0) return value;
  if (Array.isArray(value)) return value.map((item) => trimmed(item, depthLeft - 1));
  const copy = {};
  for (const [key, item] of Object.entries(value)) setOwn(copy, key, trimmed(item, depthLeft - 1));
  return copy;
}

/** The sources of one request, which can be read and merged under any rules. */
export class RequestData {
  /** Path parameters, which never count as unknown keys. */
  readonly params: object | undefined;
  readonly #texts: (readonly [Source, Fields | undefined])[] = [];
  /** A body that has its own types, such as JSON. */
  #typedBody: unknown;
  #isMultipart = false;
  #webFiles: UploadedFile[] | undefined;

  constructor(
    exchange: Exchange,
    sources: readonly Source[],
    private readonly trim: boolean,
  ) {
    for (const source of sources) {
      const value = exchange.read(source);
      if (source === 'path' && isContainer(value)) this.params = value;
      const fields = source === 'body' ? this.#readBody(value, exchange) : fieldsOf(value);
      if (fields === undefined || fields.length > 0) this.#texts.push([source, fields]);
    }
  }

  /** A web `File` hands over its bytes only asynchronously. */
  loadFiles(): Promise<unknown> | undefined {
    const load = async (file: UploadedFile) =>
      Object.assign(file, { buffer: new Uint8Array(await (file.raw as File).arrayBuffer()) });
    return this.#webFiles && Promise.all(this.#webFiles.map(load));
  }

  merge(root: FieldNode): unknown {
    const { maxDepth } = config.current.limits;
    const body = this.trim ? trimmed(this.#typedBody, maxDepth) : this.#typedBody;
    // An array is the data itself, and a scalar is for the check to refuse.
    if (body !== undefined && (Array.isArray(body) || !isContainer(body))) return body;
    let merged: object | undefined;
    for (const [source, fields] of this.#texts) {
      const isForm = source === 'body';
      const reading = {
        isForm,
        isMultipart: isForm && this.#isMultipart,
        trim: this.trim,
        maxDepth,
      };
      const data = fields ? readTextSource(fields, root, reading) : (body as object);
      merged = merged ? { ...merged, ...data } : data;
    }
    return merged;
  }

  /** The fields of a form; nothing for a typed body. */
  #readBody(body: unknown, exchange: Exchange): Fields | undefined {
    const contentType = String(exchange.headers['content-type'] ?? '');
    const missing = isMissing(body, contentType);
    const isForm =
      FORM_TYPE.test(contentType) && (missing || isContainer(body) || isIterableForm(body));
    if (!isForm) {
      if (missing) return [];
      this.#typedBody = body;
      return undefined;
    }
    this.#isMultipart = /multipart/i.test(contentType);
    const uploads = collectUploads(exchange.uploads()).map(
      ({ field, file }) => [field, file] as const,
    );
    return [...fieldsOf(body), ...uploads].flatMap(([field, value]) =>
      this.#withFiles(field, value),
    );
  }

  /** Turns web files into uploads, and leaves out file inputs that were not touched. */
  #withFiles(field: string, value: unknown): Fields {
    if (Array.isArray(value) && Object.values(value).some(isWebFile)) {
      return value.flatMap((item) => this.#withFiles(field, item));
    }
    const file = asUpload(value);
    if (!file) return [[field, value]];
    if (isUntouched(file)) return [];
    if (isWebFile(file.raw)) {
      this.#webFiles ??= [];
      this.#webFiles.push(file);
    }
    return [[field, file]];
  }
}
