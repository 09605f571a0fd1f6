import express5 from 'express';
import express4 from 'express4';
import { onExpress } from './frameworks.js';
import { uploadParsers } from './upload-parsers.js';

const hasNoForms = (name) => name === 'multer 1';

/** Every parser that is tested, with the kinds of text source that it reads. */
export const formParsers = [
  ...Object.entries(uploadParsers).map(([name, framework]) => ({
    name,
    framework,
    sources: hasNoForms(name) ? ['multipart'] : ['query', 'form', 'multipart'],
  })),
  ...[
    ["Express 4, query parser 'simple'", express4, 'simple'],
    ["Express 5, query parser 'extended'", express5, 'extended'],
  ].map(([name, express, parser]) => ({
    name,
    framework: onExpress(
      () => express().set('query parser', parser),
      () => [express.json()],
    ),
    sources: ['query'],
  })),
];
