// Written by scripts/list-rule-forms.mjs from the definitions in rules/.
// biome-ignore-all format: tables

/** The rules that can stand with no parameters. */
export type BareRule =
  | 'accepted' | 'active_url' | 'alpha' | 'alpha_dash' | 'alpha_num'
  | 'array' | 'ascii' | 'bail' | 'boolean' | 'chs'
  | 'chs_alpha' | 'chs_alpha_num' | 'chs_dash' | 'confirmed' | 'credit_card'
  | 'current_password' | 'date' | 'declined' | 'distinct' | 'email'
  | 'exclude' | 'file' | 'filled' | 'hex_color' | 'hostname'
  | 'iban' | 'id_card' | 'image' | 'integer' | 'ip'
  | 'ipv4' | 'ipv6' | 'json' | 'list' | 'lowercase'
  | 'mac_address' | 'missing' | 'mobile' | 'nullable' | 'numeric'
  | 'object' | 'phone' | 'present' | 'prohibited' | 'required'
  | 'sometimes' | 'string' | 'timezone' | 'ulid' | 'uppercase'
  | 'url' | 'uuid';

/** The rules that take only a string. */
export type StringRule =
  | 'active_url' | 'alpha' | 'ascii' | 'chs' | 'chs_alpha'
  | 'credit_card' | 'current_password' | 'email' | 'hex_color' | 'hostname'
  | 'iban' | 'id_card' | 'ip' | 'ipv4' | 'ipv6'
  | 'lowercase' | 'mac_address' | 'phone' | 'string' | 'timezone'
  | 'ulid' | 'uppercase' | 'url' | 'uuid';

/** The rules for text that also take a number as its digits. */
export type TextRule =
  | 'alpha_dash' | 'alpha_num' | 'chs_alpha_num' | 'chs_dash' | 'date_format'
  | 'digits' | 'digits_between' | 'doesnt_end_with' | 'doesnt_start_with' | 'ends_with'
  | 'json' | 'length' | 'length_between' | 'max_digits' | 'min_digits'
  | 'mobile' | 'not_regex' | 'regex' | 'starts_with';

export type FileRule =
  | 'dimensions' | 'extensions' | 'file' | 'image' | 'mimes'
  | 'mimetypes';

/** The rules that yield to a user's global rule of the same name. */
export type LaterRule =
  | 'credit_card' | 'hostname' | 'iban' | 'object' | 'phone';

/** What may follow the colon, and how a mistake says so. */
export interface RuleParameters {
  accepted_if: [`${string},${string}`, 'accepted_if:other,...values'];
  after: [`${string}`, 'after:date'];
  after_or_equal: [`${string}`, 'after_or_equal:date'];
  alpha: [`${'all' | 'ascii'}`, 'alpha:[option], with all or ascii'];
  alpha_dash: [`${'all' | 'ascii'}`, 'alpha_dash:[option], with all or ascii'];
  alpha_num: [`${'all' | 'ascii'}`, 'alpha_num:[option], with all or ascii'];
  any_of: [`${string}`, 'any_of:...values'];
  array: [`${string}`, 'array:[...values]'];
  before: [`${string}`, 'before:date'];
  before_or_equal: [`${string}`, 'before_or_equal:date'];
  between: [`${number},${number}`, 'between:min,max, with numbers'];
  boolean: [`${'strict'}`, 'boolean:[option], with strict'];
  confirmed: [`${string}`, 'confirmed:[other]'];
  contains: [`${string}`, 'contains:...values'];
  current_password: [`${string}`, 'current_password:[guard]'];
  date_equals: [`${string}`, 'date_equals:date'];
  date_format: [`${string}`, 'date_format:...format'];
  decimal: [`${bigint}` | `${bigint},${bigint}`, 'decimal:min,[max], with whole numbers'];
  declined_if: [`${string},${string}`, 'declined_if:other,...values'];
  different: [`${string}`, 'different:...values'];
  digits: [`${bigint}`, 'digits:digits, with whole numbers'];
  digits_between: [`${bigint},${bigint}`, 'digits_between:min,max, with whole numbers'];
  dimensions: [`${string}`, 'dimensions:...values'];
  distinct: [`${'strict' | 'ignore_case'}` | `${'strict' | 'ignore_case'},${'strict' | 'ignore_case'}` | `${'strict' | 'ignore_case'},${'strict' | 'ignore_case'},${string}`, 'distinct:[...options], with strict or ignore_case'];
  doesnt_contain: [`${string}`, 'doesnt_contain:...values'];
  doesnt_end_with: [`${string}`, 'doesnt_end_with:...values'];
  doesnt_start_with: [`${string}`, 'doesnt_start_with:...values'];
  email: [`${'rfc' | 'strict' | 'dns' | 'spoof' | 'filter' | 'filter_unicode'}` | `${'rfc' | 'strict' | 'dns' | 'spoof' | 'filter' | 'filter_unicode'},${'rfc' | 'strict' | 'dns' | 'spoof' | 'filter' | 'filter_unicode'}` | `${'rfc' | 'strict' | 'dns' | 'spoof' | 'filter' | 'filter_unicode'},${'rfc' | 'strict' | 'dns' | 'spoof' | 'filter' | 'filter_unicode'},${string}`, 'email:[...modes], with rfc or strict or dns or spoof or filter or filter_unicode'];
  encoding: [`${string}`, 'encoding:encoding'];
  ends_with: [`${string}`, 'ends_with:...values'];
  enum: [`${string}`, 'enum:enum'];
  exclude_if: [`${string},${string}`, 'exclude_if:other,...values'];
  exclude_unless: [`${string},${string}`, 'exclude_unless:other,...values'];
  exclude_with: [`${string}` | `${string},${string}`, 'exclude_with:other,[...]'];
  exclude_without: [`${string}`, 'exclude_without:...values'];
  exists: [`${string}` | `${string},${string}` | `${string},${string},${string}`, 'exists:table,[column],[...conditions]'];
  extensions: [`${string}`, 'extensions:...values'];
  gt: [`${string}`, 'gt:value'];
  gte: [`${string}`, 'gte:value'];
  image: [`${'allow_svg'}`, 'image:[option], with allow_svg'];
  in: [`${string}`, 'in:...values'];
  in_array: [`${string}`, 'in_array:other'];
  in_array_keys: [`${string}`, 'in_array_keys:...values'];
  in_enum: [`${string}` | `${string},${'name' | 'value' | 'strict'}` | `${string},${'name' | 'value' | 'strict'},${'name' | 'value' | 'strict'}` | `${string},${'name' | 'value' | 'strict'},${'name' | 'value' | 'strict'},${string}`, 'in_enum:enum,[...options], with name or value or strict'];
  integer: [`${'strict'}`, 'integer:[option], with strict'];
  length: [`${bigint}`, 'length:length, with whole numbers'];
  length_between: [`${bigint},${bigint}`, 'length_between:min,max, with whole numbers'];
  list: [`${'comma'}`, 'list:[option], with comma'];
  lt: [`${string}`, 'lt:value'];
  lte: [`${string}`, 'lte:value'];
  max: [`${number}`, 'max:max, with numbers'];
  max_digits: [`${bigint}`, 'max_digits:max, with whole numbers'];
  mimes: [`${string}`, 'mimes:...values'];
  mimetypes: [`${string}`, 'mimetypes:...values'];
  min: [`${number}`, 'min:min, with numbers'];
  min_digits: [`${bigint}`, 'min_digits:min, with whole numbers'];
  missing_if: [`${string},${string}`, 'missing_if:other,...values'];
  missing_unless: [`${string},${string}`, 'missing_unless:other,...values'];
  missing_with: [`${string}`, 'missing_with:...values'];
  missing_with_all: [`${string}`, 'missing_with_all:...values'];
  multiple_of: [`${number}`, 'multiple_of:value, with numbers'];
  not_exists: [`${string}` | `${string},${string}` | `${string},${string},${string}`, 'not_exists:table,[column],[...conditions]'];
  not_in: [`${string}`, 'not_in:...values'];
  not_regex: [`${string}`, 'not_regex:pattern'];
  numeric: [`${'strict'}`, 'numeric:[option], with strict'];
  or: [`${string}`, 'or:...values'];
  present_if: [`${string},${string}`, 'present_if:other,...values'];
  present_unless: [`${string},${string}`, 'present_unless:other,...values'];
  present_with: [`${string}`, 'present_with:...values'];
  present_with_all: [`${string}`, 'present_with_all:...values'];
  prohibited_if: [`${string},${string}`, 'prohibited_if:other,...values'];
  prohibited_if_accepted: [`${string}` | `${string},${string}`, 'prohibited_if_accepted:other,[...]'];
  prohibited_if_declined: [`${string}` | `${string},${string}`, 'prohibited_if_declined:other,[...]'];
  prohibited_unless: [`${string},${string}`, 'prohibited_unless:other,...values'];
  prohibits: [`${string}`, 'prohibits:...values'];
  regex: [`${string}`, 'regex:pattern'];
  required_array_keys: [`${string}`, 'required_array_keys:...values'];
  required_if: [`${string},${string}`, 'required_if:other,...values'];
  required_if_accepted: [`${string}` | `${string},${string}`, 'required_if_accepted:other,[...]'];
  required_if_declined: [`${string}` | `${string},${string}`, 'required_if_declined:other,[...]'];
  required_unless: [`${string},${string}`, 'required_unless:other,...values'];
  required_with: [`${string}`, 'required_with:...values'];
  required_with_all: [`${string}`, 'required_with_all:...values'];
  required_without: [`${string}`, 'required_without:...values'];
  required_without_all: [`${string}`, 'required_without_all:...values'];
  same: [`${string}`, 'same:other'];
  size: [`${string}`, 'size:size'];
  starts_with: [`${string}`, 'starts_with:...values'];
  timezone: [`${string}` | `${string},${string}`, 'timezone:[group],[country]'];
  unique: [`${string}` | `${string},${string}` | `${string},${string},${string}`, 'unique:table,[column],[...conditions]'];
  url: [`${string}`, 'url:[...values]'];
  uuid: [`${string}`, 'uuid:[version]'];
}
