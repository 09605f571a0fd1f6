import type { ValidatorModel } from './validator-model.js';

const LINE_WIDTH = 100;

/** The only way for a database's text to enter the generated code. */
function literal(text: string): string {
  const json = JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16)}`,
  );
  if (text.split("'").length > text.split('"').length) return json;
  return `'${json.slice(1, -1).replace(/\\.|'/g, (part) => (part === '\\"' ? '"' : part === "'" ? "\\'" : part))}'`;
}

function key(name: string): string {
  // As a plain key, this one would set the object's prototype.
  if (name === '__proto__') return `[${literal(name)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : literal(name);
}

function entry(name: string, value: string | readonly string[]): string {
  const start = `    ${key(name)}:`;
  const items = [value].flat().map(literal);
  const line = `${start} ${typeof value === 'string' ? items[0] : `[${items.join(', ')}]`},`;
  if (line.length <= LINE_WIDTH) return line;
  return [`${start} [`, ...items.map((item) => `      ${item},`), '    ],'].join('\n');
}

/** One string where that fits, and where no parameter holds a `|`. */
function ruleEntry(field: string, rules: readonly string[]): string {
  const joined = entry(field, rules.join('|'));
  return joined.includes('\n') || rules.some((rule) => rule.includes('|'))
    ? entry(field, rules)
    : joined;
}

function member(name: string, entries: readonly string[]): string {
  const body = entries.length > 0 ? `{\n${entries.join('\n')}\n  }` : '{}';
  return `  override ${name} = ${body} as const;`;
}

export function renderValidator(
  className: string,
  model: ValidatorModel,
  corePackage: string,
): string {
  const members = [
    member(
      'rules',
      [...model.rules].map(([field, rules]) => ruleEntry(field, rules)),
    ),
  ];
  for (const name of ['scenes', 'casts'] as const) {
    if (model[name].size > 0)
      members.push(
        member(
          name,
          [...model[name]].map(([field, value]) => entry(field, value)),
        ),
      );
  }
  const preamble = [
    `import { Validate${model.onCreate.length > 0 ? ', type ValidateScene' : ''} } from '${corePackage}';`,
  ];
  if (model.blankToNull.length > 0) {
    preamble.push(
      "const blankToNull = (value: unknown) =>\n  typeof value === 'string' && !value.trim() ? null : value;",
    );
    members.push(
      member(
        'preprocessors',
        model.blankToNull.map((field) => `    ${key(field)}: blankToNull,`),
      ),
    );
  }
  if (model.onCreate.length > 0) {
    const appends = model.onCreate.map(
      ([field, rule]) => `    scene.append(${literal(field)}, [${literal(rule)}]);`,
    );
    members.push(['  sceneCreate(scene: ValidateScene): void {', ...appends, '  }'].join('\n'));
  }
  return `${preamble.join('\n\n')}\n\nexport class ${className} extends Validate {\n${members.join('\n\n')}\n}\n`;
}
