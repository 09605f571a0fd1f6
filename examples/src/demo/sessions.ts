import { createHash, randomBytes } from 'node:crypto';
import type { Infer } from '@scenegate/core';
import type { RequestHandler } from 'express';
import { db } from './database.js';
import { isPassword } from './passwords.js';
import type { UserValidate } from './user-validate.js';
import { USER_COLUMNS, type User } from './users.js';

declare global {
  namespace Express {
    interface Request {
      /** Set by `authenticate`. */
      user?: User;
    }
  }
}

const digest = (token: string): string => createHash('sha256').update(token).digest('hex');

/** Gives a new token, if the e-mail address and the password belong together. */
export async function logIn(login: Infer<UserValidate, 'login'>): Promise<string | undefined> {
  const { rows } = await db.query<{ id: number; password_hash: string }>(
    'select id, password_hash from users where lower(email) = lower($1)',
    [login.email],
  );
  const [user] = rows;
  if (!(await isPassword(login.password, user?.password_hash))) return undefined;
  const token = randomBytes(24).toString('base64url');
  await db.query('insert into sessions values ($1, $2)', [digest(token), user?.id]);
  return token;
}

export const authenticate: RequestHandler = async (req, res, next) => {
  const [, token = ''] = /^Bearer +(\S+)$/i.exec(req.get('authorization') ?? '') ?? [];
  const { rows } = await db.query<User>(
    `select ${USER_COLUMNS} from users join sessions on user_id = id where token_hash = $1`,
    [digest(token)],
  );
  req.user = rows[0];
  if (req.user) next();
  else res.status(401).set('WWW-Authenticate', 'Bearer').json({ message: 'Log in first.' });
};
