/** The inverse of an odd number in 32-bit arithmetic, by Newton's method. */
function inverseOf(odd) {
  let inverse = odd;
  for (let step = 0; step < 5; step++) inverse = Math.imul(inverse, 2 - Math.imul(odd, inverse));
  return inverse;
}

/** Undoes `word ^= word >>> bits`. */
function unshifted(word, bits) {
  let result = word;
  for (let by = bits; by < 32; by += bits) result ^= word >>> by;
  return result;
}

/** V8's unseeded hash of a small integer, run backwards. */
function integerWithHash(hash) {
  let word = Math.imul(unshifted(hash, 16), inverseOf(2057));
  word = Math.imul(unshifted(word, 4), inverseOf(5));
  return Math.imul(unshifted(word, 12) + 1, inverseOf(32767));
}

/** Up to 131,072 integers whose hashes end in the same 15 bits, and so share a `Set`'s buckets. */
export const collidingIntegers = (count) =>
  Array.from({ length: count }, (_, at) => integerWithHash(at << 15));

/** V8 hashes text of over 16,383 characters by its length alone. */
export const collidingTexts = (bytes) =>
  Array.from({ length: Math.floor(bytes / 16_400) }, (_, at) => String(at).padStart(16_390, 'a'));
