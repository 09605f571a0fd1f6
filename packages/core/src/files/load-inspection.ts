import { requireTextCodecs } from './platform.js';

/** Loads the code that reads content. Its libraries fail as they load if the codecs are missing. */
export async function loadInspection(): Promise<typeof import('./inspection.js')> {
  requireTextCodecs();
  return import('./inspection.js');
}
