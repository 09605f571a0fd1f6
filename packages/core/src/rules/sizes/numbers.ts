import { countParameter, numberParameter } from '../../language/rules/parameters.js';
import type { Field, RuleDefinition, RuleFamily } from '../../language/rules/rule.js';
import { isMultiple, plainMultipleTest, toDecimal } from '../../values/decimal.js';
import { isNumeric, type Numeric, shortDecimal } from '../../values/numbers.js';
import { textOf } from '../../values/text.js';
import { numberCause } from '../types/scalars.js';

function digits(signature: string, boundsOf: (counts: number[]) => number[]) {
  return {
    signature,
    readsText: true,
    compile(params) {
      const [least = 0, most = Number.POSITIVE_INFINITY] = boundsOf(params.map(countParameter));
      return (value) => {
        const text = textOf(value);
        return (
          text !== undefined && text.length >= least && text.length <= most && !/\D/.test(text)
        );
      };
    },
    plainSchema(params, field) {
      const [least = 1, most] = boundsOf(params.map(Number));
      const count = least === most ? least : `${least},${most ?? ''}`;
      if (!field.isNumeric || field.has('string')) return { pattern: `^[0-9]{${count}}$` };
      const minimum = least > 1 ? 10 ** (least - 1) : 0;
      return least > 15
        ? undefined
        : { minimum, ...(most && most < 16 && { maximum: 10 ** most - 1 }) };
    },
  } satisfies RuleDefinition;
}

function placesOf(value: Numeric, field: Field): number {
  // PHP prints 0.00005 with an exponent, and Laravel then refuses it.
  if (typeof value === 'number' && !field.dialect.printsFloatsAsPhp)
    return Math.max(0, -toDecimal(value).exponent);
  const match = /^[+-]?\d*(?:\.(\d*))?\n?$/.exec(textOf(value) ?? '');
  return match ? (match[1]?.length ?? 0) : -1;
}

export const numberRules = {
  digits: { ...digits('digits=count', (count) => [...count, ...count]), samplePart: 'digits' },
  digits_between: {
    ...digits('min=count,max=count', (bounds) => bounds),
    isRange: true,
    samplePart: 'digits',
  },
  min_digits: { ...digits('min=count', (least) => least), samplePart: 'digits' },
  max_digits: digits('max=count', (most) => [0, ...most]),
  decimal: {
    signature: 'min=count,[max=count]',
    numeric: true,
    type: 'decimal',
    rangePlaceholder: 'decimal',
    compile([min, max = min], field) {
      const [least, most] = [countParameter(min), countParameter(max)];
      return (value) => {
        const places = isNumeric(value) ? placesOf(value, field) : -1;
        return places >= least && places <= most;
      };
    },
    cause(value, [min], field) {
      // JSON drops the last zeros of `1.50`, so only text can have them.
      const lacksZeros = typeof value === 'number' && placesOf(value, field) < Number(min);
      return lacksZeros ? '$cause.places' : numberCause(value);
    },
    variant: (_, params) => (params.length > 1 ? 'range' : undefined),
  },
  multiple_of: {
    signature: 'value=number',
    cause: numberCause,
    compile([param]) {
      const divisor = toDecimal(numberParameter(param));
      return (value) => isNumeric(value) && isMultiple(toDecimal(value), divisor);
    },
    shortcut({ kind, value, reference }, [param]) {
      const isPlainly = reference(plainMultipleTest(toDecimal(numberParameter(param))));
      if (kind === 'number') return `${isPlainly}(${value})`;
      return kind === 'string' && `${isPlainly}(${reference(shortDecimal)}(${value}))`;
    },
    // Schema validators divide in floating point, which is only exact for a power of two.
    schema: ([param]) => (/^[1248]$/.test(param ?? '') ? { multipleOf: Number(param) } : undefined),
    plainSchema: ([param]) =>
      /^[1-9]\d*$/.test(param ?? '') ? { multipleOf: Number(param) } : undefined,
  },
} satisfies RuleFamily;
