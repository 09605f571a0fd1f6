// Written by scripts/list-rule-forms.mjs from the definitions in rules/.
// biome-ignore-all format: tables

/** The rules that the lite entry lacks, by the extra that brings them. The last have none. */
export const OTHER_RULES: Readonly<Record<string, string>> = {
  dateRules: 'after after_or_equal before before_or_equal date date_equals date_format',
  formatRules: 'active_url credit_card hex_color hostname iban id_card ip ipv4 ipv6 json mac_address mobile phone ulid url uuid',
  listRules: 'contains distinct doesnt_contain in_array in_array_keys required_array_keys',
  numberRules: 'decimal digits digits_between gt gte lt lte max_digits min_digits multiple_of',
  patternRules: 'not_regex regex',
  '': 'dimensions encoding exists image mimes mimetypes not_exists timezone unique',
};

/** The rules that yield to a user's global rule of the same name. */
export const LATER_RULES: readonly string[] = ['credit_card', 'hostname', 'iban', 'object', 'phone'];
