import { nameKey } from '../../values/names.js';

/** What to write in place of the names that people bring from Zod, Joi, Yup and their like. */
export const GUESSED_RULES = {
  'optional not_required': 'Leave it out: a field without "required" may be absent.',
  'nullish null allow_null': 'Write "nullable". A field without "required" may also be absent.',
  'number num float double finite': 'Write "numeric", or "integer" for whole numbers.',
  'safe safe_int int32': 'Write "integer".',
  bigint: 'Write "integer", and give the field the cast bigint.',
  'str text': 'Write "string".',
  'nonempty not_empty not_blank': 'Write "required", or "filled" if the field may be absent.',
  defined: 'Write "present".',
  'forbidden never': 'Write "missing".',
  strip: 'Write "exclude".',
  'positive greater more_than': 'Write "gt:0", with the bound that you need.',
  'negative less less_than': 'Write "lt:0", with the bound that you need.',
  'nonnegative minimum min_length min_value min_items':
    'Write "min:0", with the bound that you need.',
  'nonpositive maximum max_length max_value max_items':
    'Write "max:0", with the bound that you need.',
  range: 'Write "between:1,10", with the bounds that you need.',
  'step multiple': 'Write "multiple_of:5", with the step that you need.',
  'pattern matches regexp': 'Write "regex:/^a/", or put a RegExp in the list of rules.',
  'one_of valid literal picklist': 'Write "in:a,b", with the values that are allowed.',
  'not_one_of invalid disallow': 'Write "not_in:a,b", with the values that are refused.',
  'equal equals ref': 'Write "same:other" to compare with a field, or "in:a" with a value.',
  'datetime iso_date iso8601': 'Write "date", or "date_format:Y-m-d" for one format.',
  uri: 'Write "url".',
  guid: 'Write "uuid".',
  alphanumeric: 'Write "alpha_num".',
  'record shape': 'Write "object", and give its members rules by path, as in a.b or a.*.',
  'items tuple': 'Write "list", and give its items rules by path, as in a.* or a.0.',
  'union discriminated_union alternatives':
    'Write "or:email,integer" for rules, or use Validate.union for objects.',
  lazy: 'Put Rule.lazy(() => Validator) in the list of rules.',
  'refine custom': 'Give the field a function in refine, or put one in its list of rules.',
  default: 'Give the field a value in defaults.',
  'trim to_lower_case to_upper_case': 'Give the field a function in preprocessors or filters.',
  'transform coerce': 'Give the field an entry in filters or casts.',
} as const;

export function adviceFor(name: string): string | undefined {
  return Object.entries(GUESSED_RULES).find(([guesses]) =>
    guesses.split(' ').some((guess) => nameKey(guess) === nameKey(name)),
  )?.[1];
}
