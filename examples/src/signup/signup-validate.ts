import { Validate } from '@scenegate/core';

/** Runs in the page and on the server. */
export class SignupValidate extends Validate {
  rules = {
    name: 'required|string|between:2,50',
    email: 'required|email',
    password: 'required|string|min:8|confirmed',
    topics: 'required|list|max:2|in:node,typescript,databases,security',
    avatar: 'nullable|image|max:512',
    terms: 'accepted',
  } as const;
  attributes = {
    name: 'Name',
    email: 'Email',
    password: 'Password',
    topics: 'Topics',
    avatar: 'Avatar',
  };
  messages = {
    'topics.required': 'Pick one or two topics.',
    'topics.max': 'Pick :max topics at most.',
    'terms.accepted': 'Please accept the terms.',
  };
}
