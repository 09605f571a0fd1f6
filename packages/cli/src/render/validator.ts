import type { ValidatorModel } from '../model/validator-model.js';
import { block, comment } from './code.js';
import { membersOf } from './members.js';

interface RenderOptions {
  readonly className: string;
  readonly corePackage: string;
  readonly define?: boolean | undefined;
}

const BLANK_TO_NULL = `const blankToNull = (value: unknown) => (typeof value === 'string' && !value.trim() ? null : value);`;

const MAX_BYTES = `const maxBytes = (most: number) => (_field: string, value: unknown) =>
  new TextEncoder().encode(String(value)).length <= most ||
  \`:attribute must not be longer than \${most} bytes.\`;`;

function heading({ notes }: ValidatorModel): string[] {
  if (!notes) return [];
  return [
    'Stricter than the table: a value must fit its type as it is, and a blank may count as missing.',
    ...notes.map((note) => `Left to the database: ${note}.`),
  ].map(comment);
}

export function renderValidator(
  model: ValidatorModel,
  { className, corePackage, define = false }: RenderOptions,
): string {
  const { objects, onCreate } = membersOf(model, define);
  const methods =
    onCreate.length > 0 ? [`  sceneCreate(scene: ValidateScene): void ${block(onCreate)}`] : [];
  const entries = objects.map(([name, lines]) =>
    define ? `  ${name}: ${block(lines)},` : `  override ${name} = ${block(lines)} as const;`,
  );
  const declaration = define
    ? `Validate.define(${block(entries, '')}) ${block(methods, '')}`
    : `Validate {\n${[...entries, ...methods].join('\n\n')}\n}`;
  const { fields } = model;
  const countsBytes = fields.some(({ rules }) => rules.some((rule) => typeof rule !== 'string'));
  const parts = [
    `import { Validate${methods.length > 0 ? ', type ValidateScene' : ''} } from '${corePackage}';`,
    fields.some(({ blankIsNull }) => blankIsNull) && BLANK_TO_NULL,
    countsBytes && MAX_BYTES,
    [...heading(model), `export class ${className} extends ${declaration}`].join('\n'),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
