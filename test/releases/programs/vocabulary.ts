// What programs are made of: the fields of an imaginary shop, with what an app might write for each.
// Every function passes what it reads through `saw`, which records the call and returns its argument.
import type { Code, Step } from './program.js';

export type Kind = {
  /** Each gives the field its type: a rule string, or a call of `Rule`. */
  types: string[];
  limits?: string[];
  /** Custom rules. */
  tests?: Code[];
  /** Standard Schemas. */
  schemas?: Code[];
  /** Values that most of these rules accept. A container's are made from its members. */
  good?: unknown[];
  doubtful?: unknown[];
  members?: Record<string, Kind>;
  items?: Kind;
} & { [step in Step]?: Code[] };

const upper = "(v) => (typeof saw(v) === 'string' ? v.toUpperCase() : v)";
const marked = "(v) => (typeof saw(v) === 'string' ? v + '!' : v)";

const text: Kind = {
  types: ['string', 'string', 'string', 'alpha_num', ''],
  limits: ['max:5', 'min:2', 'size:3', 'between:2,8', 'not_in:root', 'starts_with:A,b'],
  tests: ["(_, v) => saw(v) !== 'bob'", "async (_, v) => saw(v) !== 'Eve' || 'Taken.'"],
  schemas: ['z.string().trim()', 'z.string().min(2).transform((v) => saw(v) + "?")'],
  good: ['Ada', 'Ada', 'bob', 'Eve', 'Abe'],
  doubtful: [' Ada ', 'A', 'a long name', 123, 'Åse', '007'],
  defaults: ["'Ann'", "() => saw('Amy')", "{ value: 'Any', any: true }"],
  preprocessors: ["'trim'", "'strtolower'", upper, marked, "['Ann', ProcessorExecCond.WHEN_EMPTY]"],
  filters: ["'strtoupper'", "'trim'", marked, "async (v) => '<' + String(saw(v)) + '>'"],
  postprocessors: ["'ucfirst'", marked, "(v) => (saw(v), 'set')", "(v) => saw(v) ?? 'none'"],
  casts: ["'string'", '(v) => [saw(v)]'],
};

const choice: Kind = {
  types: ['string', 'string', "Rule.in(['person', 'company'])", 'string|in:person,company', ''],
  good: ['person', 'company', 'company', 'Company'],
  doubtful: [' company', 'other', 1],
  schemas: ['z.string().toLowerCase()'],
  defaults: ["'person'", "'company'"],
  preprocessors: ["'strtolower'", "'trim'"],
  filters: ["'strtoupper'"],
  postprocessors: ["(v) => saw(v) ?? 'person'"],
};

const email: Kind = {
  types: ['email', 'string|email'],
  limits: ['max:20', 'confirmed', 'ends_with:.org', 'lowercase'],
  tests: ["async (_, v) => saw(v) !== 'eve@b.org'"],
  good: ['ada@b.org', 'ada@b.org', 'Ann@b.org', 'eve@b.org'],
  doubtful: [' ada@b.org ', 'ada', 'a@b'],
  preprocessors: ["'strtolower'", "'trim'", "[ProcessorOptions.MULTIPLE, 'trim', 'strtolower']"],
  filters: ["'strtolower'"],
};

const code: Kind = {
  types: [
    'string',
    'string',
    'string',
    'string',
    'digits:2',
    'digits:2',
    'regex:/^(\\d)\\1$/',
    'regex:/^\\d([-. ])?\\d\\1$/',
  ],
  limits: ['size:2', 'size:2', 'min:2', 'max:4'],
  tests: ["async (_, v, _p, run) => (saw([v, run.data.name]), v !== '22')"],
  good: ['11', '11', '22', '12'],
  doubtful: [11, '1', '1-1-', 'ab'],
  defaults: ["'11'"],
  casts: ["'int'"],
};

const integer: Kind = {
  types: [
    'integer',
    'integer',
    'integer',
    'integer',
    'numeric',
    "Rule.anyOf([['in:x'], ['integer']])",
  ],
  limits: ['min:1', 'max:10', 'between:1,50', 'in:1,2,7', 'gt:0', 'multiple_of:1'],
  tests: ['(_, v) => Number(saw(v)) !== 2', 'async (_, v) => Number(saw(v)) < 10'],
  schemas: ['z.coerce.number()', 'z.number()', 'z.coerce.number().transform((v) => saw(v) * 2)'],
  good: [1, 2, 7, 7, '7', '1'],
  doubtful: [0, 12, '12', ' 7', '7.0', 1.5, -1, 'x', '07'],
  defaults: ['1', '7', "'2'", '() => saw(2)', 'async () => saw(7)', 'null'],
  preprocessors: ["'intval'", "'trim'", '(v) => (Number(saw(v)) > 0 ? Number(v) + 1 : v)'],
  filters: ["'intval'", '(v) => Number(saw(v)) * 10', 'async (v) => Number(saw(v)) + 1'],
  postprocessors: ['(v) => saw(v) ?? 0', "'intval'", '(v) => (saw(v), 99)'],
  casts: ["'int'", "'int'", "'string'", "'float'", "'bigint'"],
};

const price: Kind = {
  types: ['numeric', 'numeric', 'numeric|decimal:0,2'],
  limits: ['min:0', 'max:1000', 'gte:1'],
  tests: ['(_, v) => Number(saw(v)) > 1'],
  good: [1.5, '1.5', 3, '2.25'],
  doubtful: ['1e2', '1,5', 0, '.5', 'free'],
  defaults: ['1.5'],
  preprocessors: ["'floatval'", '(v) => (Number(saw(v)) > 0 ? v * 100 : v)'],
  filters: ['(v) => Number(saw(v)) * 100', "'round'"],
  postprocessors: ['(v) => saw(v) ?? 0'],
  casts: ["'float'", "'decimal:1'"],
};

const flag: Kind = {
  types: ['boolean', 'boolean', 'boolean', 'accepted'],
  tests: ['(_, v) => saw(v) !== false'],
  good: [true, true, false, 1, '1', '0'],
  doubtful: ['on', 'true', 'false', 'yes', 2],
  defaults: ['false', 'true'],
  filters: ["'boolval'", '(v) => !saw(v)'],
  postprocessors: ['(v) => saw(v) ?? false'],
  casts: ["'boolean'", "'bool'"],
};

const day: Kind = {
  types: ['date', 'string|date', 'date_format:Y-m-d'],
  limits: ['after:2020-01-01', 'before:2040-01-01'],
  schemas: ['z.coerce.date()'],
  good: ['2030-05-01', '2024-02-29'],
  doubtful: ['2030-05-01T10:00:00Z', '2023-02-29', '03/04/2024', '2019-01-01', 'soon'],
  defaults: ["'2030-01-01'"],
  casts: ["'date'"],
};

const file: Kind = {
  types: ['file', 'file', 'file', 'file', 'file|mimes:pdf', 'mimes:pdf,txt', 'mimes:pdf,ofd'],
  limits: ['max:1', 'extensions:pdf'],
  good: [{ $file: 'a.pdf' }, { $file: 'a.pdf' }, { $file: 'b.txt' }],
  doubtful: ['a.pdf'],
  filters: ['(v) => saw(v)?.name'],
};

const onList = (work: Code) => `(v) => (Array.isArray(saw(v)) ? ${work} : v)`;

const listOf = (items: Kind, more: Partial<Kind>): Kind => ({
  types: ['list', 'list', 'array', ''],
  limits: ['min:1', 'max:2', 'max:5'],
  tests: ['(_, v) => saw(v)?.length !== 3'],
  doubtful: [[], [''], 'a', { a: 1 }],
  items,
  ...more,
});

const objectOf = (members: Record<string, Kind>, more: Partial<Kind>): Kind => ({
  types: ['array', '', ''],
  tests: ["(_, v) => !Object.hasOwn(Object(saw(v)), 'junk')"],
  doubtful: [{}, [], { junk: 1 }, 'a'],
  members,
  ...more,
});

const row = objectOf(
  { sku: text, qty: integer, cost: price, scan: file },
  {
    schemas: ['z.object({ sku: z.string(), qty: z.coerce.number().optional() })'],
    filters: ['(v) => ({ ...saw(v), seen: true })'],
  },
);

export const FIELDS: Record<string, Kind> = {
  id: integer,
  name: text,
  note: text,
  type: choice,
  email,
  code,
  qty: integer,
  price,
  gift: flag,
  day,
  doc: file,
  ids: listOf(
    { ...integer, limits: [...(integer.limits ?? []), 'distinct'] },
    {
      defaults: ['() => saw([1])'],
      preprocessors: [
        "['array_map', 'intval', ProcessorParams.Value]",
        "['explode', ',', ProcessorParams.Value]",
        "'array_unique'",
        onList('v.slice(0, 2)'),
      ],
      filters: ["'array_unique'", onList('v.toReversed()'), onList('v.join()')],
      schemas: ['z.array(z.coerce.number())'],
    },
  ),
  tags: listOf(
    { ...text, limits: [...(text.limits ?? []), 'distinct'] },
    { filters: [onList('v.toSorted()'), "'array_values'"], casts: ["'json'"] },
  ),
  ship: objectOf(
    { city: text, zip: code, floor: integer },
    {
      schemas: ['z.object({ city: z.string().trim(), zip: z.string().optional() })'],
      defaults: ["() => saw({ city: 'Abe' })"],
      preprocessors: ["'json_decode'"],
      filters: ['(v) => ({ ...saw(v), land: "NO" })'],
      casts: ["'json'", "'object'"],
    },
  ),
  rows: listOf(row, {
    preprocessors: [onList('v.toReversed()')],
    filters: [
      onList('v.toSorted((a, b) => String(a?.sku).localeCompare(String(b?.sku)))'),
      onList('v.filter((row) => Number(row?.qty) !== 1)'),
      onList('v.map((row) => ({ ...row, n: 1 }))'),
      onList('(v.forEach((row) => row?.cost && (row.cost *= 100)), v)'),
    ],
  }),
};

/** What any field may be sent. */
export const EMPTY = ['', '', ' ', null];

export const PRESENCE = 'required required required nullable nullable sometimes present filled'
  .concat(' sometimes|required bail|required present|nullable exclude exclude prohibited')
  .split(' ');

/** Rules that read the field `other`, for which `value` is a usual value. */
export const rulesReading = (other: string, value: string): string[] => [
  `required_if:${other},${value}`,
  `required_if:${other},${value}`,
  `required_unless:${other},${value}`,
  `required_with:${other}`,
  `required_without:${other}`,
  `exclude_if:${other},${value}`,
  `exclude_unless:${other},${value}`,
  `exclude_without:${other}`,
  `prohibited_if:${other},${value}`,
  `different:${other}`,
];

/** Functions that read the field `other`, for which `value` is the code of a usual value. */
export const functionsReading = (other: string, value: Code): Code[] => [
  `Rule.requiredIf(({ data }) => saw(data.${other}) === ${value})`,
  `Rule.requiredIf(async (run) => saw(run.getData('${other}')) === ${value})`,
  `Rule.requiredIf(({ context, ...rest }) => saw(rest.data?.${other}) !== undefined)`,
  `Rule.excludeIf((run) => saw(run.data.${other}) === ${value})`,
  `Rule.prohibitedIf((run) => saw(run.data.${other}) === ${value})`,
  `(_, v, _p, run) => saw(run.data.${other}) !== ${value}`,
  `async (_, v, _p, run) => String(saw(run.getData('${other}'))) !== String(v)`,
];

/** The signatures that a controller's parameter of each name may have. */
export const PARAMETERS: Record<string, Code[]> = {
  id: ["@Param('integer|min:1') id: number", "@Param({ in: 'path' }) id: number", 'id: number'],
  name: ['name: string', "@Param('string|max:5') name: string = 'Ann'"],
  qty: ['qty: number = 1', "@Param({ rules: 'integer', in: 'query' }) qty: number = 1"],
  gift: ['gift: boolean = false', 'gift: boolean'],
  day: ['day: Date', "@Param('nullable') day: Date = null"],
  tags: ['tags: string[]'],
};
