import { mistake } from '../../errors/runtime-exception.js';
import { RuleBuilder, type RuleSpec, SPECS } from '../../language/rules/builder.js';
import { listOf } from '../../values/containers.js';

/**
 * What `Rule.dimensions()` gives: limits on an image's size in pixels.
 *
 * @example
 * const rules = { avatar: ['image', Rule.dimensions().minWidth(128).ratio(1)] };
 */
export class DimensionsBuilder extends RuleBuilder<'dimensions'> {
  readonly #constraints: string[] = [];

  width(pixels: number): this {
    return this.#constrain('width', pixels);
  }

  height(pixels: number): this {
    return this.#constrain('height', pixels);
  }

  minWidth(pixels: number): this {
    return this.#constrain('min_width', pixels);
  }

  minHeight(pixels: number): this {
    return this.#constrain('min_height', pixels);
  }

  maxWidth(pixels: number): this {
    return this.#constrain('max_width', pixels);
  }

  maxHeight(pixels: number): this {
    return this.#constrain('max_height', pixels);
  }

  /** Width over height: `3 / 2` or `'3/2'`. */
  ratio(ratio: number | string): this {
    return this.#constrain('ratio', ratio);
  }

  override [SPECS](): readonly RuleSpec[] {
    return [{ name: 'dimensions', params: this.#constraints }];
  }

  #constrain(name: string, value: number | string): this {
    this.#constraints.push(`${name}=${value}`);
    return this;
  }
}

/** Kilobytes, or a text such as `'2mb'`. */
type FileSize = number | string;

function kilobytes(size: FileSize): number {
  if (typeof size === 'number') return size;
  const [, amount, unit = 'k'] = /^(\d+(?:\.\d+)?) ?(?:([kmgt])b)?$/.exec(size.toLowerCase()) ?? [];
  if (!amount) mistake(`"${size}" is not a file size. Write kilobytes, or a text such as "2mb".`);
  return Number(amount) * 1000 ** 'kmgt'.indexOf(unit);
}

/**
 * What `Rule.file()` gives: an uploaded file, with limits on its type and size.
 *
 * @example
 * const rules = { invoice: ['required', Rule.file().types(['pdf', 'png']).max('2mb')] };
 */
export class FileBuilder extends RuleBuilder<'file'> {
  constructor() {
    super({ name: 'file', params: [] });
  }

  /** Extensions or MIME types; the content must be one of them. */
  types(types: string | readonly string[]): this {
    const list = listOf(types);
    return this.add(list.every((type) => type.includes('/')) ? 'mimetypes' : 'mimes', ...list);
  }

  extensions(extensions: string | readonly string[]): this {
    return this.add('extensions', ...listOf(extensions));
  }

  image({ allowSvg = false } = {}): this {
    return allowSvg ? this.add('image', 'allow_svg') : this.add('image');
  }

  encoding(encoding: string): this {
    return this.add('encoding', encoding);
  }

  size(size: FileSize): this {
    return this.add('size', kilobytes(size));
  }

  min(size: FileSize): this {
    return this.add('min', kilobytes(size));
  }

  max(size: FileSize): this {
    return this.add('max', kilobytes(size));
  }

  between(min: FileSize, max: FileSize): this {
    return this.add('between', kilobytes(min), kilobytes(max));
  }
}
