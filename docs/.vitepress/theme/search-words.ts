/** The words of a text, for the search. A rule's name is one word too, so `required_if` finds that rule. */
export function searchWords(text: string): string[] {
  return (text.match(/[\p{L}\p{N}_]+/gu) ?? []).flatMap((word) =>
    word.includes('_') ? [word, ...word.split('_').filter(Boolean)] : word,
  );
}
