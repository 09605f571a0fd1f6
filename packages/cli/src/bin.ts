#!/usr/bin/env node
import { Command, Option } from 'commander';
import { describeFailure } from './failure.js';
import { makeValidator } from './make-validator.js';
import { ORMS } from './timestamps.js';

// A mistyped option is echoed, and may be a URL with a password.
const program = new Command('scenegate').configureOutput({
  outputError: (text, write) => write(`${describeFailure(text)}\n`),
});

program
  .command('make:validator')
  .description('write a validator class, empty or from a database table')
  .argument('<name>', 'the name of the class, such as UserValidate')
  .option('--define', 'write it with Validate.define, so that the compiler checks it')
  .option('--dir <folder>', 'where to write it', 'src/validation')
  .option('-f, --force', 'overwrite the file if it exists')
  .option('-t, --table <table>', 'infer rules and casts from this table')
  .addOption(
    new Option('-s, --scenes <set>', 'add create, update, delete and detail').choices(['crud']),
  )
  .option('--url <url>', 'postgres://..., mysql://... or sqlite:path (default: DATABASE_URL)')
  .option('-d, --database <name>', "a connection in this folder's knexfile")
  .addOption(
    new Option('-o, --orm <orm>', 'whose timestamp columns to leave out')
      .choices(ORMS)
      .default('auto'),
  )
  .action(makeValidator);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`error: ${describeFailure(error)}`);
  process.exitCode = 1;
}
