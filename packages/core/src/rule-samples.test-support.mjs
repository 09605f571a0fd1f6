/** One use of every built-in rule that needs no service; `other` and `rows` are fields beside it. */
export const SAMPLE_RULES = `
  accepted accepted_if:other,1 after:2020-01-01 after:other after_or_equal:today alpha alpha:all
  alpha_dash alpha_num array array:a,[b] array:@list array:@keyInt ascii bail before:other
  before_or_equal:tomorrow between:1,5 boolean boolean:strict chs chs_alpha chs_alpha_num chs_dash
  confirmed contains:a date date_equals:2020-01-01 date_format:Y-m-d decimal:0,2 declined
  declined_if:other,1 different:other digits:2 digits_between:1,3 dimensions:width=1 distinct
  distinct:strict distinct:ignore_case doesnt_contain:a doesnt_end_with:a doesnt_start_with:a email
  email:rfc,strict,spoof email:filter,filter_unicode encoding:utf-8 ends_with:a exclude
  exclude_if:other,1 exclude_unless:other,1 exclude_with:other exclude_without:other extensions:png
  file filled gt:other gt:1 gte:other hex_color id_card image in:a,1 in_array:rows.* in_array_keys:a
  integer integer:strict ip ipv4 ipv6 json length:2 length_between:1,3 list list:comma lowercase lt:other lte:2
  mac_address max:3 max_digits:2 mimes:png mimetypes:image/png min:2 min_digits:2 missing
  missing_if:other,1 missing_unless:other,1 missing_with:other missing_with_all:other,rows mobile
  multiple_of:0.5 multiple_of:2 not_in:a not_regex:/a/ nullable numeric numeric:strict object or:email,integer
  any_of:email,integer present present_if:other,1 present_unless:other,1 present_with:other
  present_with_all:other,rows prohibited prohibited_if:other,1 prohibited_if_accepted:other
  prohibited_if_declined:other prohibited_unless:other,1 prohibits:other regex:/^a/ required
  required_array_keys:a required_if:other,1 required_if_accepted:other required_if_declined:other
  required_unless:other,1 required_with:other required_with_all:other,rows required_without:other
  required_without_all:other,rows same:other size:2 size:other sometimes starts_with:a string timezone ulid
  uppercase url uuid uuid:4`
  .trim()
  .split(/\s+/);
