import { Validate } from '@scenegate/core';
import { oneLine } from './one-line.js';

export class AddressValidate extends Validate.define({
  rules: {
    street: ['required|string|max:100', oneLine],
    city: ['required|string|max:60', oneLine],
    postcode: ['required|string|max:12', oneLine],
  },
  preprocessors: { street: 'trim', city: 'trim', postcode: 'trim' },
  attributes: { street: 'Street', city: 'City', postcode: 'Postcode' },
  examples: { street: '12 St James’s Square', city: 'London', postcode: 'SW1Y 4JH' },
}) {}
