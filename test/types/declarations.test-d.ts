// A project that emits declarations must be able to name whatever it exports of ours.
import {
  AndRule,
  type Infer,
  ProcessorParams,
  Rule,
  type RuleFunction,
  Validate,
  Validator,
} from '@scenegate/core';
import { validate } from '@scenegate/express';
import { validate as validateKoa } from '@scenegate/koa';

const oneLine: RuleFunction = (_field, value) => !String(value).includes('\n');

enum Colour {
  Red = 'red',
}

export class Address extends Validate.define({ rules: { city: 'required|string' } }) {}

export const User = Validate.define({
  rules: {
    password: ['required', Rule.password().min(8)],
    email: [Rule.email(), Rule.unique('users').ignore(1)],
    team: [Rule.exists('teams')],
    born: [Rule.date()],
    photo: [Rule.file(), Rule.dimensions()],
    role: [Rule.in(['admin', 'user']), Rule.requiredIf(true)],
    colour: [Rule.enum(Colour)],
    ship: ['nullable', Address],
    bill: [Rule.lazy(() => Address)],
    pay: [Validate.union('by', { post: Address })],
    tags: 'list',
    code: ['string', 'even', oneLine, /^\d+$/, (_field, value) => value !== '0'],
  },
  customRules: { even: (_field, value) => Number(value) % 2 === 0 },
  groups: { nick: new AndRule(['alpha']) },
  scenes: {
    patch: { partial: true, after: (data) => data.code !== '2' },
    none: [],
    login: ['email', 'password'],
  },
  preprocessors: { tags: ['explode', ',', ProcessorParams.Value] },
  casts: { born: 'date' },
  filters: { code: (code) => code?.length },
});

export class Api extends Validate.define({ empty: 'keep', groups: { label: 'string' } }) {}
export class Trip extends Api.define({
  unknownKeys: 'keep',
  rules: {
    name: 'required|label',
    to: [Rule.anyOf([Address, 'integer'])],
    colour: [Rule.enum(Colour).only(Colour.Red)],
  },
  refine: {
    name: (name, run): name is 'a' => name === run.data.to,
    to: async (to, run) => to !== run.context,
  },
  after: (trip, run) => trip.name !== run.sceneName || { name: 'No.' },
}) {}
export const Flight = Trip.define({ defaults: { name: () => 'a' } });
export const flight = new Flight().check({});

export class Fields extends Validate {
  rules = { password: [Rule.password()], rows: 'array' } as const;
}

export const made = Validate.make({ id: 'required|integer' });
export const webman = Validator.make({}, { id: 'integer' });
export const view = new User().scene('patch');
export const checked = [new User().check({}), new Fields().safeCheck({}), made.check({})] as const;
export const guards = [validate(User, 'login'), validateKoa(User), validate(Fields)] as const;
export const parse = <V extends Validate>(validator: V): Infer<V> => validator.check({});
export const loose = [new Validate().check({}), new User().scene('none').check({})] as const;
export type Data = Infer<typeof User>;
