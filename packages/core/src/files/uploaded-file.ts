import { parts, refuseLeftOut } from '../errors/left-out.js';
import type { FileKind } from './file-kind.js';
export interface UploadedFileInit {
  name: string;
  size: number;
  path?: string | undefined;
  buffer?: Uint8Array | undefined;
  raw?: unknown;
  truncated?: boolean | undefined;
}

declare module '../errors/left-out.js' {
  interface OptionalParts {
    /** A bundler that does not split would put what this loads in every page. */
    loadInspection(): Promise<{ sniff(file: UploadedFile): Promise<FileKind> }>;
  }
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
  /** In bytes. `NaN` if the storage engine reported none. */
  readonly size: number;
  declare readonly path?: string;
  declare readonly buffer?: Uint8Array;
  /** The parser's own object, or the web `File`. */
  readonly raw: unknown;
  /** The parser cut the file short at its size limit, or lost the row that it belongs to. */
  readonly truncated: boolean;

  constructor({ name, size, path, buffer, raw, truncated = false }: UploadedFileInit) {
    this.name = name;
    this.size = size;
    if (path !== undefined) this.path = path;
    if (buffer !== undefined) this.buffer = buffer;
    this.raw = raw;
    this.truncated = truncated;
  }

  /**
   * The MIME type that the content shows, whatever the client called it. Bytes of no known type
   * are `application/octet-stream`.
   *
   * @example
   * await req.validated.avatar.detectType(); // 'image/png'
   */
  async detectType(): Promise<string> {
    const { sniff } = await (parts.loadInspection?.() ?? refuseLeftOut('detectType'));
    return (await sniff(this)).types[0];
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
  const tag = Object.prototype.toString.call(value);
  if (tag === '[object File]') return value instanceof Blob;
  // Bun's files have the tag of a blob.
  return (
    tag === '[object Blob]' && value instanceof Blob && typeof (value as File).name === 'string'
  );
}

export function asUpload(value: unknown): UploadedFile | undefined {
  if (value instanceof UploadedFile) return value;
  if (!isWebFile(value)) return undefined;
  return new UploadedFile({ name: value.name, size: value.size, raw: value });
}
