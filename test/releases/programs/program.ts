// A program is plain data, so that it can be shrunk by leaving parts out. `Code` is JavaScript text.
export type Code = string;

export type Rule = string | { code: Code } | { validator: Validator };

export const STEPS = ['defaults', 'preprocessors', 'filters', 'postprocessors', 'casts'] as const;
export type Step = (typeof STEPS)[number];

export type Field = { path: string; rules?: Rule[] } & { [step in Step]?: Code };

/** The scene `main`. */
export interface Scene {
  fields?: string[];
  /** Further keys of the long form, such as `partial: true`. */
  keys?: Code[];
  /** The fields of the scene `more`, which `main` uses. */
  more?: string[];
  /** The body of a selector, which then picks what `main` uses. */
  selector?: Code;
  /** The calls that the scene's method makes on the builder. */
  calls?: Code[];
}

export interface Validator {
  name: string;
  /** Class fields if absent. `'rules'` is an object of rules that is written on the route. */
  form?: 'define' | 'rules';
  dialect?: 'w7' | 'laravel' | 'strict';
  fields: Field[];
  /** Other parts of the definition, each as its name and value. */
  settings?: { name: string; code: Code }[];
  methods?: Code[];
  scene?: Scene;
}

/** One validator's place on the route. */
export interface Layer {
  validator: Validator;
  options?: Code[];
  /** The class stands on the route a second time, without its scene. */
  twice?: true;
  appWide?: true;
  /** The route gets a union by `type`, of `validator` and this one. */
  branch?: Validator;
}

export const SERVERS = ['Express 4', 'Express 5', 'Koa 2', 'Koa 3'] as const;
export type Server = (typeof SERVERS)[number];

export interface Program {
  layers: Layer[];
  /** Without one, the first layer's validator is called directly. */
  server?: Server;
  /** The layers are decorators of a controller's method, which has these parameters. */
  controller?: { parameters: Code[] };
}

export interface Input {
  /** A file is written as `{ $file: 'a.pdf' }`. */
  data: Record<string, unknown> | unknown[];
  /** How a server is sent `data`; as JSON if absent. */
  via?: 'form' | 'query' | 'multipart';
  /** How a form names the items of a list of scalars; as `a[0]` if absent. */
  lists?: 'a[]' | 'a';
  /** Sent beside `data`. */
  query?: Record<string, unknown>;
  pathId?: string;
  headerCode?: string;
  /** The request is a form's dry run of this field. */
  dryRun?: string;
}

export const hasFile = (value: unknown) => JSON.stringify(value).includes('"$file"');

export interface Case {
  program: Program;
  input: Input;
}

/** The validator and all that are nested in it, innermost first, each with its place in the data. */
function validatorsIn(
  validator: Validator,
  prefix = '',
): { validator: Validator; prefix: string }[] {
  const nested = validator.fields.flatMap(({ path, rules = [] }) =>
    rules.flatMap((rule) =>
      typeof rule === 'object' && 'validator' in rule
        ? validatorsIn(rule.validator, `${prefix}${path}.`)
        : [],
    ),
  );
  return [...nested, { validator, prefix }];
}

/** All the validators of a layer. */
export const validatorsOf = ({ validator, branch }: Layer) =>
  [validator, ...(branch ? [branch] : [])].flatMap((one) => validatorsIn(one));
