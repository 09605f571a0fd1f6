export interface RuleDetails {
  readonly params: readonly string[];
  readonly message?: string | undefined;
  readonly description?: string | undefined;
}

const details = new WeakMap<object, RuleDetails>();

export function detailsOf(rule: unknown): RuleDetails | undefined {
  return details.get(rule as object);
}

/**
 * Declares the parameters of a rule class or `ruleName` method, which are then checked at
 * start-up and available to the message as `%{name}`. Brackets mark an optional one. Left out, it
 * shows as the rule's own default; write `[min=1]` where the rule works that out in its body.
 *
 * @example
 * \@RuleInfo(['max', '[min]'], ':attribute may have %{max} words at most.', 'Counts words')
 * class Words extends BaseRule { ... }
 */
export function RuleInfo(params: readonly string[] = [], message?: string, description?: string) {
  return (target: object, _keyOrContext?: unknown, descriptor?: PropertyDescriptor): void => {
    details.set(descriptor?.value ?? target, { params, message, description });
  };
}
