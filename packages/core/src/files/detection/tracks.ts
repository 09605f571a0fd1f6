import { textAt } from '../bytes.js';
import type { Content } from '../content.js';
import { boxesAt } from './boxes.js';

const AUDIO_TYPES: Readonly<Record<string, string>> = {
  'video/mp4': 'audio/mp4',
  'video/webm': 'audio/webm',
  'video/matroska': 'audio/matroska',
};

async function mp4HasOnlySound(content: Content): Promise<boolean> {
  const handlers = new Set<string>();
  for await (const { start } of boxesAt(content, ['moov', 'trak', 'mdia', 'hdlr'])) {
    handlers.add(textAt(await content.read(start + 8, 4)));
  }
  return handlers.has('soun') && !handlers.has('vide');
}

/** Tracks are listed at the start, each with a codec named `A_...` or `V_...`. */
function matroskaHasOnlySound(head: Uint8Array): boolean {
  const text = textAt(head);
  return /A_[A-Z]{2}[A-Z\d]/.test(text) && !/V_(?:VP\d|AV1|MPEG|MS\/|THEORA|[A-Z]{4})/.test(text);
}

/** A voice recording has the signature of a film, so only its tracks tell that it is audio. */
export async function audioTypeOf(
  type: string,
  head: Uint8Array,
  content: Content,
): Promise<string | undefined> {
  if (!AUDIO_TYPES[type]) return undefined;
  const isAudio =
    type === 'video/mp4' ? await mp4HasOnlySound(content) : matroskaHasOnlySound(head);
  return isAudio ? AUDIO_TYPES[type] : undefined;
}
