export { configure, RuleManager, UploadedFile, Validate, Validator } from './api/complete.js';
export * from './both-entries.js';
export type { Database, DatabaseCondition, DatabaseLookup } from './database/database.js';
export { knexDatabase } from './database/knex.js';
export { kyselyDatabase } from './database/kysely.js';
export { sqlDatabase } from './database/sql-database.js';
