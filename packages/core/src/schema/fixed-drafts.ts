import type { Owner } from '../language/owner.js';
import type { SceneDraft } from '../language/scene-draft.js';
import { type Chain, draftsOf } from '../plan/scene-chain.js';

const NEEDS_REQUEST = Symbol('needs a request');

/** Runs the scene methods with no request. One that asks for data or context has no fixed rules. */
export function draftsWithoutData(chain: Chain, owner: Owner): SceneDraft[] | undefined {
  let asked = false;
  const refuse = (): never => {
    asked = true;
    throw NEEDS_REQUEST;
  };
  const input = {
    get data() {
      return refuse();
    },
    get context() {
      return refuse();
    },
  };
  try {
    const drafts = draftsOf(chain.links, owner, input);
    if (!(drafts instanceof Promise)) return asked ? undefined : drafts;
    drafts.catch(() => {});
  } catch (thrown) {
    if (!asked) throw thrown;
  }
  return undefined;
}
