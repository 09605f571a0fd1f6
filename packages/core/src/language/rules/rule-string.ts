const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** The closing delimiter that goes with the first character of a PHP pattern. */
export function closingDelimiter(opener: string): string | undefined {
  return /^[^\w\s\\]$/.test(opener) ? (CLOSERS[opener] ?? opener) : undefined;
}

const PATTERN_RULE = /\s*(?:not[_-]?)?regex:/iy;

/** Where a delimited pattern and its flags end, if one starts here. */
function patternEnd(text: string, start: number): number | undefined {
  const opener = text[start] ?? '';
  const closer = closingDelimiter(opener);
  if (!closer) return undefined;
  const flagsThenBar = /[a-zA-Z]*\s*(?=\||$)/y;
  let depth = 1;
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === closer) {
      flagsThenBar.lastIndex = at + 1;
      if (--depth <= 0 && flagsThenBar.test(text)) return flagsThenBar.lastIndex;
    } else if (text[at] === opener) depth++;
  }
  return undefined;
}

/** Splits at `|`, except between the delimiters of a pattern. */
export function splitRules(text: string): string[] {
  const rules: string[] = [];
  for (let start = 0; start <= text.length; ) {
    PATTERN_RULE.lastIndex = start;
    const afterPattern = PATTERN_RULE.test(text)
      ? patternEnd(text, PATTERN_RULE.lastIndex)
      : undefined;
    const bar = text.indexOf('|', afterPattern ?? start);
    const end = bar < 0 ? text.length : bar;
    rules.push(text.slice(start, end));
    start = end + 1;
  }
  return rules.filter((rule) => rule.trim() !== '');
}

/** One line of CSV: a quoted parameter may hold commas, and `""` for a quote. */
function splitParameters(text: string): string[] {
  const parameter = /\s*"((?:[^"]|"")*)"([^,]*)|([^,]*)/y;
  const params: string[] = [];
  while (parameter.lastIndex <= text.length) {
    const [, quoted, rest, plain] = parameter.exec(text) as RegExpExecArray;
    params.push(plain ?? `${quoted?.replaceAll('""', '"')}${rest}`);
    parameter.lastIndex++;
  }
  return params;
}

export function parseRule(text: string): { name: string; params: string[] } {
  const colon = text.indexOf(':');
  if (colon < 0) return { name: text.trim(), params: [] };
  const rest = text.slice(colon + 1);
  PATTERN_RULE.lastIndex = 0;
  const params = PATTERN_RULE.test(text) ? [rest] : splitParameters(rest);
  return { name: text.slice(0, colon).trim(), params };
}
