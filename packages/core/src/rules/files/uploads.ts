import { asUpload, type UploadedFile } from '../../files/uploaded-file.js';
import type { RuleFamily } from '../../language/rules/rule.js';

export function wholeFile(value: unknown): UploadedFile | undefined {
  const file = asUpload(value);
  return file?.truncated ? undefined : file;
}

export const lowered = (params: readonly string[]): string[] =>
  params.map((param) => param.trim().toLowerCase().replace(/^\./, ''));

/** The rules for files that do not read their content. */
export const uploadRules = {
  file: {
    type: 'file',
    compile: () => (value) => wholeFile(value) !== undefined,
    schema: () => ({}),
  },
  extensions: {
    signature: '...values',
    type: 'file',
    compile(params) {
      const endings = lowered(params).map((extension) => `.${extension}`);
      return (value) => {
        const name = wholeFile(value)?.name.toLowerCase();
        return endings.some((ending) => name?.endsWith(ending));
      };
    },
  },
} satisfies RuleFamily;
