import { type Infer, Validate } from '@scenegate/core';
import type { RequestHandler } from 'express';
import multer from 'multer';
import { db } from './database.js';
import { oneLine } from './one-line.js';

export class Photo extends Validate.define({
  rules: {
    id: 'required|integer',
    image: 'required|image|max:2048',
    tags: 'required|list|max:5',
    'tags.*': ['required|string|max:20', oneLine],
  },
  scenes: { upload: ['image', 'tags'], public: ['id', 'tags'] },
  descriptions: { image: 'A picture of up to 2 MB.' },
  examples: { tags: ['engine', 'london'] },
}) {}

// Above the rule's limit, so that a photo that is a little too large gets the rule's message.
const parse = multer({ limits: { fileSize: 4 * 2 ** 20, files: 1, fields: 20 } }).any();

/** The parser works in memory, so whatever it refuses is the request's fault. */
export const formBody: RequestHandler = (req, res, next) =>
  parse(req, res, (error?: unknown) => {
    if (!(error instanceof Error)) return next(error);
    const isTooLarge = error instanceof multer.MulterError && error.code === 'LIMIT_FILE_SIZE';
    res.status(isTooLarge ? 413 : 400).json({ message: `${error.message}.` });
  });

export async function addPhoto(
  userId: number,
  { image, tags }: Infer<Photo, 'upload'>,
): Promise<Infer<Photo, 'public'> | undefined> {
  const { rows } = await db.query<Infer<Photo, 'public'>>(
    'insert into photos (user_id, image, tags) values ($1, $2, $3) returning id, tags',
    [userId, image.buffer, tags],
  );
  return rows[0];
}
