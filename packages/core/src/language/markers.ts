function markers<const Name extends string>(
  names: readonly Name[],
): Readonly<Record<Name, symbol>> {
  return Object.freeze(Object.fromEntries(names.map((name) => [name, Symbol(name)]))) as Record<
    Name,
    symbol
  >;
}

/**
 * When a processor runs. Given several, all must hold.
 *
 * @example
 * preprocessors = { name: ['Anonymous', ProcessorExecCond.WHEN_EMPTY] };
 */
export const ProcessorExecCond = markers([
  'ALWAYS',
  'WHEN_EMPTY',
  'WHEN_NOT_EMPTY',
  'WHEN_EXIST',
  'WHEN_NOT_EXIST',
]);

/**
 * Stands for one of a processor's arguments.
 *
 * @example
 * postprocessors = { ids: ['explode', ',', ProcessorParams.Value] };
 */
export const ProcessorParams = markers(['Value', 'Attribute', 'OriginalData', 'DataAttribute']);

/**
 * `MULTIPLE` starts a list of processors; `VALUE_IS_ARRAY` makes the other items a list value.
 *
 * @example
 * preprocessors = { name: [ProcessorOptions.MULTIPLE, 'trim', 'strtolower'] };
 */
export const ProcessorOptions = markers(['MULTIPLE', 'VALUE_IS_ARRAY']);

/**
 * Says what a processor's first item is, where its form would mislead.
 *
 * @example
 * preprocessors = { mode: ['trim', ProcessorValueType.VALUE] }; // the text "trim"
 */
export const ProcessorValueType = markers(['AUTO', 'FUNCTION', 'METHOD', 'VALUE']);

/**
 * Handed to a processor with each value.
 *
 * @example
 * const dropIfZero = (value: unknown, attribute: DataAttribute) => {
 *   attribute.deleteField = value === 0;
 *   return value;
 * };
 */
export interface DataAttribute<Context = unknown> {
  /** Set it to remove the field. */
  deleteField: boolean;
  readonly context: Context;
}
