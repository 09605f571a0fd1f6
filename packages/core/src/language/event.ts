/** Messages by field, such as `{ to: 'A trip ends after it starts.' }`. With none, the hook passes. */
type FieldMessages = { readonly [field: string]: string | undefined };

// biome-ignore lint/suspicious/noConfusingVoidType: a hook may have no return statement.
type Answer = boolean | string | FieldMessages | void;

/** `true` or nothing passes. A string is the message, or a key of `messages`. */
export type HookResult = Answer | PromiseLike<Answer>;

/**
 * Code that runs before and after the rules. Each check makes its own instance.
 *
 * @example
 * class SiteIsOpen extends ValidateEvent {
 *   message = 'The site is closed.';
 *   beforeValidate() {
 *     return settings.isOpen;
 *   }
 * }
 */
export abstract class ValidateEvent<Context = unknown> {
  declare sceneName: string | undefined;
  /** The input in `beforeValidate`, and the validated data in `afterValidate`. */
  declare data: Record<string, unknown>;
  declare context: Context;
  /** The error when a method returns `false`. */
  declare message?: string;

  beforeValidate(): HookResult {
    return true;
  }

  afterValidate(): HookResult {
    return true;
  }
}
