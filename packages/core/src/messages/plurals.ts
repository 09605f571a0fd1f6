import { kept } from './kept.js';
import { parseTag } from './tags.js';

/** `{max|one=item|items}`: a parameter, forms by plural category, and the form for any other. */
const PLURAL = /\{(\w+)((?:\|(?:zero|one|two|few|many)=[^{}|]*)+)\|([^{}|]*)\}/g;

const rulesByTag = new Map<string, Intl.PluralRules>();

/** English stands in for an unknown language, or the machine's own would. */
const rulesOf = (tag: string): Intl.PluralRules =>
  kept(rulesByTag, tag, () => new Intl.PluralRules([parseTag(tag)?.baseName ?? 'en', 'en']));

/** `tag` is the language that the template is written in. */
export function choosePlurals(
  template: string,
  tag: string,
  countOf: (name: string) => unknown,
): string {
  return template.replace(PLURAL, (_, name: string, forms: string, other: string) => {
    const label = `${rulesOf(tag).select(Number(countOf(name)))}=`;
    const form = forms.split('|').find((one) => one.startsWith(label));
    return form?.slice(label.length) ?? other;
  });
}
