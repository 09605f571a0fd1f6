// Programs of 50 validators with 15 fields each, for counting the compiler's work. No two
// validators share a field's name or its bounds, and every field of every output is read.
const FIELDS = [
  ['id', (n) => [`required|integer|min:${n}`, `z.number().int().min(${n})`]],
  ['name', (n) => [`required|string|between:2,${n}`, `z.string().min(2).max(${n})`]],
  ['email', (n) => [`required|email|max:${n}`, `z.email().max(${n})`]],
  ['bio', (n) => [`nullable|string|max:${n}`, `z.string().max(${n}).nullish()`]],
  ['age', (n) => [`integer|between:0,${n}`, `z.number().int().min(0).max(${n}).optional()`]],
  ['role', (n) => [`required|string|in:a${n},b,c`, `z.enum(['a${n}', 'b', 'c'])`]],
  ['live', () => ['required|boolean', 'z.boolean()']],
  ['site', (n) => [`nullable|url|max:${n}`, `z.url().max(${n}).nullish()`]],
  ['code', (n) => [`required|string|regex:/^a{${n}}$/`, `z.string().regex(/^a{${n}}$/)`]],
  ['price', (n) => [`required|numeric|min:0|max:${n}`, `z.number().min(0).max(${n})`]],
  ['tags.*', (n) => [`string|max:${n}`, `z.string().max(${n})`]],
  ['ship.city', (n) => [`required|string|max:${n}`, `z.string().max(${n})`]],
  ['ship.zip', (n) => [`string|size:${n}`, `z.string().length(${n}).optional()`]],
  ['lines.*.sku', (n) => [`required|string|max:${n}`, `z.string().max(${n})`]],
  ['lines.*.qty', (n) => [`required|integer|min:${n}`, `z.number().int().min(${n})`]],
];

const fieldsOf = (at) =>
  FIELDS.map(([path, write], index) => {
    const [rules, zod] = write(100 + at * 15 + index);
    return { path: path.replace(/[a-z]+/g, `$&${at}`), rules, zod };
  });

function zodObject(fields) {
  const heads = [...new Set(fields.map(({ path }) => path.split('.')[0]))];
  const schemaOf = (head) => {
    const own = fields.filter(({ path }) => path.split('.')[0] === head);
    if (own[0].path === head) return own[0].zod;
    return zodObject(own.map((field) => ({ ...field, path: field.path.slice(head.length + 1) })));
  };
  if (heads[0] === '*') return `z.array(${schemaOf('*')}).optional()`;
  return `z.object({ ${heads.map((head) => `${head}: ${schemaOf(head)}`)} })`;
}

const rulesOf = (fields) =>
  JSON.stringify(Object.fromEntries(fields.map(({ path, rules }) => [path, rules])));

const WAYS = {
  zod: (name, fields) => [`export const ${name} = ${zodObject(fields)};`, `${name}.parse({})`],
  define: (name, fields) => [
    `export class ${name} extends Validate.define({ rules: ${rulesOf(fields)} }) {}`,
    `new ${name}().check({})`,
  ],
  fields: (name, fields) => [
    `export class ${name} extends Validate { rules = ${rulesOf(fields)} as const; }`,
    `new ${name}().check({})`,
  ],
};

export function programOf(way) {
  const validators = Array.from({ length: 50 }, (_, at) => {
    const fields = fieldsOf(at);
    const [definition, call] = WAYS[way](`V${at}`, fields);
    const reads = fields.map(({ path }) => `data${at}.${path.replace('.*', '![0]!')}`);
    return `${definition}\nconst data${at} = ${call};\nexport const values${at}: (string | number | boolean | null | undefined)[] = [${reads}];`;
  });
  const imported = way === 'zod' ? "{ z } from 'zod'" : "{ Validate } from '@scenegate/core'";
  return [`import ${imported};`, ...validators].join('\n');
}

export const COST_FLAGS = ['--declaration', '--emitDeclarationOnly', '--extendedDiagnostics'];

export const instantiationsIn = (diagnostics) =>
  Number(/Instantiations:\s+(\d+)/.exec(diagnostics)[1]);
