import { setOwn } from '../values/containers.js';

/**
 * One error: which field failed which rule, and the message for it.
 *
 * @example
 * const { errors } = validator.safeCheck(data);
 * const failedRules = errors?.issues.map((issue) => issue.rule);
 */
export interface Issue {
  /** The path joined with dots; `''` for the data as a whole. */
  readonly field: string;
  readonly path: readonly (string | number)[];
  /** The rule's name, in snake_case. */
  readonly rule: string;
  readonly params: readonly string[];
  readonly message: string;
}

/**
 * The errors of one check, in the order of the rules.
 *
 * @example
 * const result = validator.safeCheck(data);
 * if (!result.success) result.errors.first('email');
 */
export class ErrorBag {
  declare readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[] = []) {
    this.issues = issues;
  }

  first(field?: string): string | undefined {
    return this.issues.find((issue) => field === undefined || issue.field === field)?.message;
  }

  all(): string[] {
    return this.issues.map((issue) => issue.message);
  }

  get(field: string): string[] {
    return this.issues.filter((issue) => issue.field === field).map((issue) => issue.message);
  }

  has(field: string): boolean {
    return this.issues.some((issue) => issue.field === field);
  }

  /** Each failed field with its messages. */
  toObject(): Record<string, string[]> {
    return groupByField(this.issues, 'message');
  }
}

export function groupByField(
  issues: readonly Issue[],
  part: 'message' | 'rule',
): Record<string, string[]> {
  const groups: Record<string, string[]> = {};
  for (const issue of issues) {
    if (Object.hasOwn(groups, issue.field)) groups[issue.field]?.push(issue[part]);
    else setOwn(groups, issue.field, [issue[part]]);
  }
  return groups;
}
