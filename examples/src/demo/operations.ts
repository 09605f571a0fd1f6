// What the OpenAPI document cannot learn from the validators: the words, and how to log in.

export const components = { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } };

const security = [{ token: [] }];
const notLoggedIn = { description: 'The token is missing or unknown.' };

export const signUp = {
  operationId: 'signUp',
  summary: 'Sign up',
  tags: ['Accounts'],
  responses: { 201: { description: 'The new user.' } },
};

export const logIn = {
  operationId: 'logIn',
  summary: 'Log in',
  tags: ['Accounts'],
  responses: {
    201: { description: 'A token to send as "Authorization: Bearer".' },
    401: { description: 'The e-mail address or the password is wrong.' },
  },
};

export const changeProfile = {
  operationId: 'changeProfile',
  summary: 'Change your profile',
  description: 'Send only the fields that change. An `address` of `null` removes it.',
  tags: ['Accounts'],
  security,
  responses: { 200: { description: 'The changed user.' }, 401: notLoggedIn },
};

export const addPhoto = {
  operationId: 'addPhoto',
  summary: 'Add a photo',
  tags: ['Photos'],
  security,
  responses: { 201: { description: 'The stored photo.' }, 401: notLoggedIn },
};
