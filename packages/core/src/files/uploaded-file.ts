export interface UploadedFileInit {
  name: string;
  size: number;
  path?: string | undefined;
  buffer?: Uint8Array | undefined;
  raw?: unknown;
  truncated?: boolean | undefined;
}

/**
 * An upload, whichever parser received it. Only an instance of this class or a web `File` counts
 * as a file, so nothing that a client sends as data can pass for one.
 *
 * @example
 * const file = new UploadedFile({ name: 'report.csv', size: buffer.length, buffer });
 */
export class UploadedFile {
  /** The client's name for the file: not safe to use as a path. */
  readonly name: string;
  /** In bytes. */
  readonly size: number;
  declare readonly path?: string;
  declare readonly buffer?: Uint8Array;
  /** The parser's own object, or the web `File`. */
  readonly raw: unknown;
  /** The parser cut the file short at its size limit. */
  readonly truncated: boolean;

  constructor({ name, size, path, buffer, raw, truncated = false }: UploadedFileInit) {
    this.name = name;
    this.size = size;
    if (path !== undefined) this.path = path;
    if (buffer !== undefined) this.buffer = buffer;
    this.raw = raw;
    this.truncated = truncated;
  }

  /** Keeps the server's paths and the content out of a response that echoes validated data. */
  toJSON(): { name: string; size: number } {
    return { name: this.name, size: this.size };
  }

  get [Symbol.toStringTag](): string {
    return 'UploadedFile';
  }
}

export function isWebFile(value: unknown): value is File {
  // The tag is tested first: on Node, reading the global `Blob` loads its module.
  return Object.prototype.toString.call(value) === '[object File]' && value instanceof Blob;
}

export function asUpload(value: unknown): UploadedFile | undefined {
  if (value instanceof UploadedFile) return value;
  if (!isWebFile(value)) return undefined;
  return new UploadedFile({ name: value.name, size: value.size, raw: value });
}
