/** The same text for `alpha_num`, `alphaNum` and `AlphaNum`. */
export function nameKey(name: string): string {
  return name.replace(/[\s_-]/g, '').toLowerCase();
}

export function snakeCase(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[\s-]/g, '_')
    .toLowerCase();
}
