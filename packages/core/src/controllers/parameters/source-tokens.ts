const GAP = /(?:\s+|\/\/.*|\/\*[\s\S]*?\*\/)*/y;
const STRING = /"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'/y;
const NUMBER = /0[box]\w+|(?:\d[\d_]*\.?|\.\d)[\d_]*(?:e[+-]?[\d_]+|n)?/iy;
const WORD = /(?:[\p{ID_Continue}$#\u200c\u200d]|\\u(?:\{\w+\}|\w{4}))+/uy;
const PUNCTUATION = /\.\.\.|=>|\+\+|--|[\s\S]/y;
const PATTERN = /\/(?:[^/\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+\/\w*/y;
/** From a backtick or the end of a substitution, to the next of either. */
const TEMPLATE_PART = /[`}](?:[^`\\$]|\\[\s\S]|\$(?!\{))*(?:`|\$\{)/y;

/** After these, a slash starts a pattern and does not divide. */
const BEFORE_VALUE =
  /^(?:[-+*/%&|^~!?:;,<>=([{]|=>|\.\.\.|[`}][\s\S]*\$\{|await|case|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/;

export interface SourceToken {
  readonly text: string;
  /** How many brackets are open around it. A bracket is outside its own pair. */
  readonly depth: number;
}

/** Enough of JavaScript's grammar to find where a function's parameters start and end. */
export function* tokensOf(source: string): Generator<SourceToken> {
  const open: string[] = [];
  let at = 0;
  let expectsValue = true;
  let previous = '';
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const [text] = pattern.exec(source) ?? [];
    at += text?.length ?? 0;
    return text;
  };
  for (take(GAP); at < source.length; take(GAP)) {
    const isTemplate = source[at] === '`' || (source[at] === '}' && open.at(-1) === '${');
    const text: string =
      (isTemplate ? take(TEMPLATE_PART) : undefined) ??
      (expectsValue ? take(PATTERN) : undefined) ??
      take(STRING) ??
      take(NUMBER) ??
      take(WORD) ??
      (take(PUNCTUATION) as string);
    const closed = /^[)\]}]/.test(text) ? open.pop() : undefined;
    yield { text, depth: open.length };
    if (isTemplate && text.endsWith('${')) open.push('${');
    else if (text === '(' && /^(?:if|for|while)$/.test(previous)) open.push('condition');
    else if (/^[([{]$/.test(text)) open.push(text);
    expectsValue = closed === 'condition' || (previous !== '.' && BEFORE_VALUE.test(text));
    previous = text;
  }
}
