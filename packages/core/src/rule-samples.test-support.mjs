/** Uses that a rule's signature does not suggest. `other` and `rows` are fields beside the rule's own. */
const CHOSEN = `
  after:2020-01-01 after:other after_or_equal:today alpha:all array:a,[b] array:@list array:@keyInt
  before_or_equal:tomorrow between:1,5 boolean:strict date_equals:2020-01-01 date_format:Y-m-d
  decimal:0,2 digits:2 digits_between:1,3 dimensions:width=1 distinct:strict distinct:ignore_case
  email:rfc,strict,spoof email:filter,filter_unicode encoding:utf-8 extensions:png gt:other gt:1 in:a,1
  in_array:rows.* integer:strict length:2 length_between:1,3 list:comma lte:2 max:3 max_digits:2 mimes:png
  mimetypes:image/png min:2 min_digits:2 missing_with_all:other,rows multiple_of:0.5 multiple_of:2
  not_regex:/a/ numeric:strict or:email,integer any_of:email,integer present_with_all:other,rows regex:/^a/
  required_with_all:other,rows required_without_all:other,rows size:2 size:other uuid:4`
  .trim()
  .split(/\s+/);

/** A rule's name, with a value for each parameter that it cannot do without. */
function plainUse(name, signature = '') {
  const needed = signature.split(',').filter((one) => one !== '' && !one.startsWith('['));
  const values = needed.map((one, at) => {
    if (one.includes('@')) return 'other';
    const form = one.split('=')[1];
    if (form === 'number' || form === 'count') return at + 1;
    return form?.split('/')[0] ?? (at === 0 ? 'a' : 1);
  });
  return values.length > 0 ? `${name}:${values.join()}` : name;
}

/** At least one use of each of these rules, but for those that need a service or a configured enum. */
export function sampleRules(rules) {
  return Object.entries(rules)
    .filter(([, { costly, signature }]) => !costly && !signature?.startsWith('enum'))
    .flatMap(([name, { signature }]) => {
      const chosen = CHOSEN.filter((use) => use.startsWith(`${name}:`));
      const plain = plainUse(name, signature);
      return plain === name || chosen.length === 0 ? [plain, ...chosen] : chosen;
    })
    .sort();
}
