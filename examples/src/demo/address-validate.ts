import { Validate } from '@scenegate/core';

export class AddressValidate extends Validate.define({
  rules: {
    street: 'required|string|max:100',
    city: 'required|string|max:60',
    postcode: 'required|string|max:12',
  },
  preprocessors: { street: 'trim', city: 'trim', postcode: 'trim' },
  attributes: { street: 'Street', city: 'City', postcode: 'Postcode' },
  examples: { street: '12 St James’s Square', city: 'London', postcode: 'SW1Y 4JH' },
}) {}
