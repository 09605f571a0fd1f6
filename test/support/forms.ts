export function multipart(...fields) {
  const body = new FormData();
  for (const [name, value] of fields) body.append(name, value);
  return { body };
}

/** As a browser writes it: `null` is a file input left alone, and `{ name }` a chosen text file. */
export function browserForm(...fields) {
  const parts = fields.map(([field, value]) => {
    const disposition = `--b\r\nContent-Disposition: form-data; name="${field}"`;
    if (typeof value === 'string') return `${disposition}\r\n\r\n${value}\r\n`;
    const file = `filename="${value?.name ?? ''}"\r\nContent-Type: application/octet-stream`;
    return `${disposition}; ${file}\r\n\r\n${value ? 'text' : ''}\r\n`;
  });
  return {
    body: `${parts.join('')}--b--\r\n`,
    headers: { 'content-type': 'multipart/form-data; boundary=b' },
  };
}

/** A part is text, or `{ content, type, name }`, of which `FormData` can write only some. */
export function rawForm(...fields) {
  const parts = fields.flatMap(([field, value]) => {
    const {
      content,
      name,
      type = name && 'text/plain',
    } = value.content === undefined ? { content: value } : value;
    const file = name === undefined ? '' : `; filename="${name}"`;
    const head = `Content-Disposition: form-data; name="${field}"${file}`;
    return [
      `--next-part\r\n${head}${type ? `\r\nContent-Type: ${type}` : ''}\r\n\r\n`,
      content,
      '\r\n',
    ];
  });
  return {
    body: Buffer.concat([...parts, '--next-part--\r\n'].map((piece) => Buffer.from(piece))),
    headers: { 'content-type': 'multipart/form-data; boundary=next-part' },
  };
}
