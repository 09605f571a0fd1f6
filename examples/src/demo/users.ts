import { messages } from '@electric-sql/pglite';
import { ErrorBag, type Infer, ValidateException } from '@scenegate/core';
import { db } from './database.js';
import { hashPassword } from './passwords.js';
import { EMAIL_TAKEN, type UserValidate } from './user-validate.js';

export type User = Infer<UserValidate, 'public'>;

export const USER_COLUMNS = 'id, name, email, address';

export async function createUser(user: Infer<UserValidate, 'create'>): Promise<User | undefined> {
  return write('insert into users (name, email, password_hash, address) values ($1, $2, $3, $4)', [
    user.name,
    user.email,
    await hashPassword(user.password),
    user.address ?? null,
  ]);
}

/** An absent field stays as it is, and an address of `null` is removed. */
export function updateUser(
  id: number,
  { name, email, address }: Infer<UserValidate, 'update'>,
): Promise<User | undefined> {
  return write(
    `update users set
       name = coalesce($2, name),
       email = coalesce($3, email),
       address = case when $4 then $5 else address end
     where id = $1`,
    [id, name ?? null, email ?? null, address !== undefined, address ?? null],
  );
}

/** Two requests can both pass `unique`. The index stops the second, which gets the same 422. */
async function write(sql: string, values: unknown[]): Promise<User | undefined> {
  try {
    return (await db.query<User>(`${sql} returning ${USER_COLUMNS}`, values)).rows[0];
  } catch (error) {
    if (!(error instanceof messages.DatabaseError && error.constraint === 'users_email'))
      throw error;
    const issue = {
      field: 'email',
      path: ['email'],
      rule: 'unique',
      params: [],
      message: EMAIL_TAKEN,
    };
    throw new ValidateException(EMAIL_TAKEN, new ErrorBag([issue]));
  }
}
