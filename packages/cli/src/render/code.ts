const LINE_WIDTH = 100;

/** One of the two ways for a database's text to enter the generated code. */
export function literal(text: string): string {
  const json = JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16)}`,
  );
  if (text.split("'").length > text.split('"').length) return json;
  return `'${json.slice(1, -1).replace(/\\.|'/g, (part) => (part === '\\"' ? '"' : part === "'" ? "\\'" : part))}'`;
}

/** The other way. With no line break left in it, the text cannot end the comment. */
export function comment(text: string): string {
  return `// ${text.replace(/[\s\p{Cc}]+/gu, ' ')}`;
}

export function key(name: string): string {
  // As a plain key, this one would set the object's prototype.
  if (name === '__proto__') return `[${literal(name)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : literal(name);
}

export const fits = (line: string): boolean => line.length <= LINE_WIDTH;

/** A list between two pieces of code, on one line if it fits. */
export function list(start: string, items: readonly string[], end = ','): string {
  const line = `${start}[${items.join(', ')}]${end}`;
  if (fits(line)) return line;
  const indent = /^ */.exec(start)?.[0];
  return [`${start}[`, ...items.map((item) => `${indent}  ${item},`), `${indent}]${end}`].join(
    '\n',
  );
}

export function block(entries: readonly string[], indent = '  '): string {
  return entries.length > 0 ? `{\n${entries.join('\n')}\n${indent}}` : '{}';
}
