// A passing use of every built-in rule that needs no service: [rules, value, the field `other`].
// The last rule of each is the one that it stands for. `##` is two digits that vary by input.
import { UploadedFile } from '@scenegate/core';
import { allRules } from '../packages/core/dist/modules/rules/all.js';

export const NEED_A_SERVICE = Object.keys(allRules).filter((name) => allRules[name].costly);

export const ENUMS = { Colour: { Red: 'red', Green: 'green', Blue: 'blue' } };

const ABSENT = undefined;
const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
/** A new upload for each check, since what is read from one is remembered. */
const picture = () => new UploadedFile({ name: 'photo.png', size: PNG.length, buffer: PNG });

const on = (value, other, rules) =>
  rules
    .trim()
    .split(/\s+/)
    .map((rule) => [rule, value, other]);

// biome-ignore format: a table
export const SAMPLES = [
  ...Object.entries(allRules).flatMap(([name, { example }]) => (example ? [[name, example]] : [])),
  ...on('word##', ABSENT, `
    alpha_dash alpha_num ascii bail between:2,20 chs_alpha_num chs_dash doesnt_end_with:.exe
    doesnt_start_with:admin encoding:utf-8 exclude filled length:6 length_between:2,20 lowercase max:20
    min:2 not_in:root,admin not_regex:/^admin/ nullable present regex:/^[a-z]+[0-9]+$/ required size:6
    sometimes starts_with:word string`),
  ...on('word##', 'yes', `
    different:other exclude_if:other,no exclude_unless:other,yes exclude_with:other exclude_without:other
    present_if:other,yes present_unless:other,no present_with:other present_with_all:other,name
    required_if:other,yes required_if_accepted:other required_unless:other,no required_with:other
    required_with_all:other,name`),
  ...on('word##', ABSENT, 'prohibits:other required_without:other required_without_all:other,another'),
  ...on(ABSENT, 'yes', `
    missing missing_if:other,yes missing_unless:other,no missing_with:other missing_with_all:other,name
    prohibited prohibited_if:other,yes prohibited_if_accepted:other prohibited_unless:other,no`),
  ['prohibited_if_declined:other', ABSENT, 'no'], ['required_if_declined:other', 'word##', 'no'],
  ['accepted', 'yes'], ['accepted_if:other,yes', 'on', 'yes'],
  ['declined', 'no'], ['declined_if:other,yes', 'off', 'yes'],
  ['same:other', 'word##', 'word##'], ['confirmed', 'word##'], ['in:red,green,blue', 'green'],
  ...on('green', ABSENT, 'enum:Colour in_enum:Colour'),
  ['in_array:other.*', 'word##', ['red', 'green', 'word##']],
  ...on(true, ABSENT, 'boolean boolean:strict'),
  ...on(42, ABSENT, 'integer integer:strict numeric numeric:strict multiple_of:2 integer|gt:1 or:email,integer any_of:email,integer'),
  ...on(42, 7, 'integer|gt:other integer|gte:other'), ...on(42, 99, 'integer|lt:other integer|lte:other'),
  ...on('40##', ABSENT, 'digits:4 digits_between:2,6 max_digits:6 min_digits:2'),
  ...on('##.50', ABSENT, 'decimal:2 multiple_of:0.25'),
  ...on('Maria', ABSENT, 'alpha alpha:all'), ...on('张伟', ABSENT, 'chs chs_alpha'),
  ['uppercase', 'WORD##'], ['ends_with:.pdf', 'report##.pdf'],
  ...on('member##@example.com', ABSENT, 'email email:rfc,strict email:filter'),
  ['url', 'https://example.com/people/##'], ['hex_color', '#a0b1##'], ['json', '{"page":##}'],
  ...on('192.0.2.##', ABSENT, 'ip ipv4'), ['ipv6', '2001:db8::##'], ['mac_address', '00:1b:44:11:3a:##'],
  ['mobile', '138001380##'], ['id_card', '11010519491231002X'], ['timezone', 'Europe/Berlin'],
  ['ulid', '01HZX3K8M2Q7R5T9V4W6Y0AB##'], ...on('9b1d6a70-2c3e-4f58-8a41-5e7c90d2b3##', ABSENT, 'uuid uuid:4'),
  ...on('2131-05-##', ABSENT, `
    date date_format:Y-m-d after:2030-01-01 after:today after_or_equal:today before:2140-01-01
    before_or_equal:2140-01-01`),
  ['date_format:Y-m-d H:i:s', '2131-05-## 10:##:00'], ['date_format:d/m/Y', '##/05/2131'],
  ['after:other', '2131-05-##', '2131-04-##'], ['date_equals:2131-05-10', '2131-05-10'],
  ...on(['red', 'green', 'word##'], ABSENT, 'array list contains:red doesnt_contain:blue'),
  ...on({ a: 1, b: 'word##' }, ABSENT, 'object array:a,b in_array_keys:a required_array_keys:a,b'),
  ['distinct', ['red', 'green', 'word##']],
  ...on(picture, ABSENT, 'file extensions:png image mimes:png mimetypes:image/png dimensions:max_width=100'),
];
