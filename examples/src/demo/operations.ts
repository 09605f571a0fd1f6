// What the OpenAPI document cannot learn from the validators: summaries, answers and the login.
import { AddressValidate } from './address-validate.js';

const text = { type: 'string' };

const objectOf = (properties: Record<string, object>): object => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
});

const answer = (description: string, schema: object): object => ({
  description,
  content: { 'application/json': { schema } },
});

// An address is answered as it was sent.
const { $schema, ...address } = new AddressValidate()['~standard'].jsonSchema.input({
  target: 'draft-2020-12',
  libraryOptions: { plain: true },
});
const user = { $ref: '#/components/schemas/User' };
const refusal = objectOf({ message: text });

export const components = {
  schemas: {
    User: objectOf({
      id: { type: 'integer', examples: [2] },
      name: { ...text, examples: ['Ada Lovelace'] },
      email: { ...text, format: 'email', examples: ['ada@example.org'] },
      address: { anyOf: [address, { type: 'null' }] },
    }),
  },
  securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
};

export const signUp = {
  operationId: 'signUp',
  summary: 'Sign up',
  tags: ['Accounts'],
  responses: { 201: answer('The new user.', user) },
};

export const logIn = {
  operationId: 'logIn',
  summary: 'Log in',
  tags: ['Accounts'],
  responses: {
    201: answer('A token to send as "Authorization: Bearer".', objectOf({ token: text })),
    401: answer('The e-mail address or the password is wrong.', refusal),
  },
};

export const changeProfile = {
  operationId: 'changeProfile',
  summary: 'Change your profile',
  description: 'Send only the fields that change. An `address` of `null` removes it.',
  tags: ['Accounts'],
  security: [{ token: [] }],
  responses: {
    200: answer('The changed user.', user),
    401: answer('The token is missing or unknown.', refusal),
  },
};
