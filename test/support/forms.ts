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
