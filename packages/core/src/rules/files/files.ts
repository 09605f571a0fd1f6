import { mistake } from '../../errors/runtime-exception.js';
import { oneOf } from '../../errors/unknown-name.js';
import { encodingChecker, fileHasEncoding } from '../../files/encoding.js';
import { verifyExtension } from '../../files/extensions.js';
import type { FileKind } from '../../files/file-kind.js';
import { loadInspection } from '../../files/load-inspection.js';
import type { UploadedFile } from '../../files/uploaded-file.js';
import type { Check } from '../../language/check.js';
import { numberParameter, optionsOf } from '../../language/rules/parameters.js';
import type { RuleDefinition, RuleFamily } from '../../language/rules/rule.js';
import { isWellFormed } from '../../values/text.js';
import { lowered, wholeFile } from './uploads.js';

const SVG = 'image/svg+xml';
const IMAGE_TYPES = ['image/jpeg', 'image/png', 'image/gif', 'image/bmp', 'image/webp'];

type Inspection = typeof import('../../files/inspection.js');
type ContentCheck = (
  kind: FileKind,
  inspection: Inspection,
  file: UploadedFile,
) => boolean | Promise<boolean>;

function contentRule(signature: string, compile: (params: readonly string[]) => ContentCheck) {
  return {
    signature,
    slow: true,
    type: 'file',
    compile(params) {
      const check = compile(params);
      return (value: unknown, run: Check) => {
        const file = wholeFile(value);
        if (!file) return false;
        return loadInspection().then(async (inspection) =>
          check(await run.slot(value, () => inspection.sniff(file)), inspection, file),
        );
      };
    },
  } satisfies RuleDefinition;
}

// biome-ignore format: a table
const CONSTRAINTS = [
  'width', 'min_width', 'max_width', 'height', 'min_height', 'max_height',
  'ratio', 'min_ratio', 'max_ratio',
];

function constraint(param: string): (width: number, height: number) => boolean {
  const [written = '', text = ''] = param.split('=');
  const name = oneOf('dimension', written.trim(), CONSTRAINTS);
  const [numerator, denominator = '1'] = text.split('/').map(numberParameter);
  const bound = Number(numerator) / Number(denominator);
  if (!Number.isFinite(bound)) mistake(`"${text}" is not a ratio.`);
  return (width, height) => {
    let actual = name.endsWith('width') ? width : height;
    if (name.endsWith('ratio')) actual = width / height;
    if (name.startsWith('min_')) return actual >= bound;
    if (name.startsWith('max_')) return actual <= bound;
    // Whole pixels can only come within about one of a ratio.
    const tolerance = name === 'ratio' ? 1 / (Math.max((width + height) / 2, height) + 1) : 0;
    return Math.abs(actual - bound) <= tolerance;
  };
}

export const fileRules = {
  image: {
    ...contentRule('[option=allow_svg]', (params) => {
      const types =
        optionsOf(params, ['allow_svg']).length > 0 ? [...IMAGE_TYPES, SVG] : IMAGE_TYPES;
      return (kind, { hasType }) => types.some((type) => hasType(kind, type));
    }),
    cause: () => '$cause.imageKind',
  },
  mimetypes: contentRule('...values', (params) => {
    const types = lowered(params);
    return (kind, { hasType }) => types.some((type) => hasType(kind, type));
  }),
  mimes: {
    ...contentRule('...values', (params) => {
      const names = lowered(params).filter((name) => name !== '');
      for (const name of names) if (!name.includes('/')) verifyExtension(name);
      return (kind, { hasType, hasExtension }) =>
        names.some((name) => (name.includes('/') ? hasType : hasExtension)(kind, name));
    }),
    cause(value, params) {
      const extension = wholeFile(value)?.name.toLowerCase().split('.').at(-1) ?? '';
      return lowered(params).includes(extension) ? '$cause.content' : undefined;
    },
  },
  dimensions: contentRule('...values', (params) => {
    const constraints = params.map(constraint);
    return async (kind, { hasType, imageDimensions }, file) => {
      // A vector image has any size that is asked of it.
      if (hasType(kind, SVG)) return true;
      const size = hasType(kind, 'image/*') ? await imageDimensions(file) : undefined;
      return size !== undefined && constraints.every((holds) => holds(...size));
    };
  }),
  encoding: {
    signature: 'encoding',
    slow: true,
    compile([label = '']) {
      const startCheck = encodingChecker(label);
      return (value) => {
        if (typeof value === 'string') {
          return isWellFormed(value) && startCheck()(new TextEncoder().encode(value), false);
        }
        const file = wholeFile(value);
        return file !== undefined && fileHasEncoding(file, startCheck());
      };
    },
    shortcut: ({ kind, value, reference }, [label = '']) =>
      kind === 'string' && /^utf-?8$/i.test(label)
        ? `${reference(isWellFormed)}(${value})`
        : undefined,
  },
} satisfies RuleFamily;
