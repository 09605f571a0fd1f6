// Helpers that take any validator must compile, and soon.
import { type Infer, type InferInput, Validate } from '@scenegate/core';
import { validate } from '@scenegate/express';
import express from 'express';
import { is } from './expect.js';

export const keysOf = <V extends Validate>(data: Infer<V> | InferInput<V>) => Object.keys(data);
export const withId = <V extends Validate>(data: Infer<V>) => ({ ...data, id: 1 });
export const pick = <V extends Validate>(data: Partial<Infer<V>>, key: keyof Infer<V>) => data[key];
export const trusted = <V extends Validate>(data: Record<string, unknown>) => data as Infer<V>;
export const parse = <V extends Validate>(validator: V, data: unknown): Infer<V> =>
  validator.check(data);
export const parseLater = async <V extends Validate>(validator: V): Promise<Infer<V>> =>
  await validator.checkAsync({});
export const echo = <V extends new () => Validate>(validator: V) =>
  express().post('/', validate(validator), (req, res) => {
    res.json({ ...req.validated });
  });

export function nameOf<V extends Validate>(data: Infer<V>) {
  // @ts-expect-error Nothing is known of its fields.
  return data.name;
}

const Named = Validate.define({ rules: { name: 'required|string' } });
is<{ name: string }>()(parse(new Named(), {}), true);
