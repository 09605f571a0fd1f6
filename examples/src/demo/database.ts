import { PGlite } from '@electric-sql/pglite';

/** PostgreSQL in this process and in memory: each start begins with empty tables. */
export const db = await PGlite.create();

await db.exec(`
  create table users (
    id integer generated always as identity primary key,
    name text not null,
    email text not null,
    password_hash text not null,
    address jsonb
  );
  create unique index users_email on users (lower(email));

  create table sessions (
    token_hash text primary key,
    user_id integer not null references users
  );

  create table photos (
    id integer generated always as identity primary key,
    user_id integer not null references users,
    image bytea not null,
    tags text[] not null
  );
`);
