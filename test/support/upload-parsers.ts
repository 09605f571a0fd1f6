import { keepFileOrder } from '@scenegate/koa';
import express from 'express';
import Koa from 'koa';
import { koaBody as koaBody8 } from 'koa-body';
import koaBody4 from 'koa-body4';
import koaBody5 from 'koa-body5';
import { koaBody as koaBody6 } from 'koa-body6';
import { koaBody as koaBody7 } from 'koa-body7';
import multer1 from 'multer1';
import { frameworks, onExpress, onKoa } from './frameworks.js';

const withKoaBody = (koaBody, options?) =>
  onKoa(Koa, (uploadDir) => [
    koaBody({
      multipart: true,
      formidable: { uploadDir, allowEmptyFiles: true, minFileSize: 0, ...options },
    }),
  ]);

/** The usual frameworks, and the older versions of their upload parsers. */
export const uploadParsers = {
  ...frameworks,
  'multer 1': onExpress(express, (_, dest) => [express.json(), multer1({ dest }).any()]),
  'koa-body 4': withKoaBody(koaBody4),
  'koa-body 5': withKoaBody(koaBody5),
  'koa-body 6': withKoaBody(koaBody6),
  'koa-body 7': withKoaBody(koaBody7),
};

export const koaBodies = {
  'koa-body 4': koaBody4,
  'koa-body 5': koaBody5,
  'koa-body 6': koaBody6,
  'koa-body 7': koaBody7,
  'koa-body 8': koaBody8,
};

export const orderedKoaBodies = Object.fromEntries(
  Object.entries(koaBodies).map(([name, koaBody]) => [
    `${name}, with keepFileOrder`,
    withKoaBody(koaBody, { onFileBegin: keepFileOrder }),
  ]),
);
