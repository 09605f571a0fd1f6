import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fail } from './failure.js';
import { readTable } from './introspection/read-table.js';
import { emptyModel, modelOfTable, type ValidatorModel } from './model/validator-model.js';
import { projectDependencies } from './project.js';
import { renderValidator } from './render/validator.js';
import { findTarget } from './target.js';
import { type Orm, timestampColumns } from './timestamps.js';

export interface MakeOptions {
  readonly dir: string;
  readonly define?: boolean;
  readonly force?: boolean;
  readonly table?: string;
  readonly scenes?: 'crud';
  readonly url?: string;
  readonly database?: string;
  readonly orm: Orm;
}

async function modelFor(options: MakeOptions): Promise<ValidatorModel> {
  const hasScenes = options.scenes !== undefined;
  if (options.table === undefined) return emptyModel(hasScenes);
  const target = await findTarget(options);
  const table = await readTable(target, options.table);
  const leftOut = timestampColumns(
    options.orm,
    table.columns.map(({ name }) => name),
  );
  const isStrict = options.define === true;
  return modelOfTable(table, { dialect: target.dialect, isStrict, leftOut, hasScenes });
}

/** `name` is a class's name, after any folders: `admin/UserValidate`. */
export async function makeValidator(name: string, options: MakeOptions): Promise<void> {
  const [, folders = '', written] = /^((?:[\w-]+\/)*)(\p{L}[\p{L}\d_]*)$/u.exec(name) ?? [];
  // A capital first letter also keeps every reserved word out.
  const className = written?.replace(/^./u, (first) => first.toUpperCase());
  if (!className || className === 'Validate')
    fail(`${JSON.stringify(name)} cannot be the name of the class.`);
  const file = join(options.dir, folders, `${className}.ts`);
  if (existsSync(file) && !options.force)
    fail(`${file} already exists. Use --force to overwrite it.`);

  const model = await modelFor(options);
  const corePackage = projectDependencies().includes('scenegate') ? 'scenegate' : '@scenegate/core';
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, renderValidator(model, { className, corePackage, define: options.define }));
  console.log(`Wrote ${file}`);
}
