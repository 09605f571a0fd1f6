import { projectDependencies } from './project.js';

const CAMEL_CASE = ['createdAt', 'updatedAt', 'deletedAt'];

/** The columns that each ORM fills in by itself. */
const TIMESTAMPS = {
  laravel: ['created_at', 'updated_at', 'deleted_at'],
  thinkorm: ['create_time', 'update_time', 'delete_time'],
  sequelize: CAMEL_CASE,
  typeorm: [...CAMEL_CASE, 'createdDate', 'updatedDate', 'deletedDate'],
  prisma: CAMEL_CASE,
};

export const ORMS = ['auto', ...Object.keys(TIMESTAMPS)];
export type Orm = 'auto' | keyof typeof TIMESTAMPS;

/** `auto` takes the project's ORM if the table follows it, else the convention that fits best. */
export function timestampColumns(orm: Orm, columns: readonly string[]): readonly string[] {
  if (orm !== 'auto') return TIMESTAMPS[orm];
  const installed = projectDependencies().map((name) => name.replace('@prisma/client', 'prisma'));
  const candidates = Object.entries(TIMESTAMPS)
    .map(([name, names]) => ({ name, found: names.filter((column) => columns.includes(column)) }))
    .filter(({ found }) => found.length > 0)
    .sort((a, b) => b.found.length - a.found.length);
  return (candidates.find(({ name }) => installed.includes(name)) ?? candidates[0])?.found ?? [];
}
