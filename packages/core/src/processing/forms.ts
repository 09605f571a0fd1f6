import { ProcessorExecCond, ProcessorOptions, ProcessorValueType } from '../language/markers.js';
import { isMethodReference } from '../values/callables.js';
import { isPlainObject, listOf } from '../values/containers.js';
import type { OperationSpec } from './operation.js';

const { WHEN_EMPTY, WHEN_EXIST } = ProcessorExecCond;
const { AUTO, VALUE } = ProcessorValueType;
const CONDITIONS = new Set<unknown>(Object.values(ProcessorExecCond));

export type Spec = OperationSpec & { readonly conditions: readonly symbol[] };

function readProcessor(written: unknown): Spec[] {
  const items = isMethodReference(written) ? [written] : listOf(written);
  if (items.includes(ProcessorOptions.MULTIPLE)) {
    return items.filter((item) => item !== ProcessorOptions.MULTIPLE).flatMap(readProcessor);
  }
  const types: unknown[] = Object.values(ProcessorValueType);
  const conditions = items.filter((item) => CONDITIONS.has(item)) as symbol[];
  const rest = items.filter((item) => !CONDITIONS.has(item) && !types.includes(item));
  if (rest.length === 0 || rest.includes(ProcessorOptions.VALUE_IS_ARRAY)) {
    const subject = rest.filter((item) => item !== ProcessorOptions.VALUE_IS_ARRAY);
    return [{ subject, args: [], type: VALUE, conditions }];
  }
  const type = (items.find((item) => types.includes(item)) as symbol | undefined) ?? AUTO;
  return [{ subject: rest[0], args: rest.slice(1), type, conditions }];
}

function readDefault(written: unknown): Spec[] {
  const isLong = isPlainObject(written) && Object.keys(written).sort().join() === 'any,value';
  const { value, any } = isLong ? written : { value: written, any: false };
  return [
    {
      subject: value,
      args: [],
      type: AUTO,
      shortForm: 'default',
      conditions: any ? [] : [WHEN_EMPTY],
    },
  ];
}

function readFilters(written: unknown): Spec[] {
  return (isMethodReference(written) ? [written] : listOf(written)).map((subject) => ({
    subject,
    args: [],
    type: AUTO,
    shortForm: 'filter',
    conditions: [WHEN_EXIST],
  }));
}

/** Each way of writing a processor, read into the one form. */
export const READERS = {
  defaults: readDefault,
  preprocessors: readProcessor,
  filters: readFilters,
  postprocessors: readProcessor,
};
