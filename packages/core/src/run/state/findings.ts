import type { Issue } from '../../errors/error-bag.js';

/** The position of a field in `rules`; in a nested validator, after that of each that holds it. */
export type Rank = number | readonly number[];

function compareRanks(a: Rank, b: Rank): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  const [left, right] = [[a].flat(), [b].flat()];
  const at = left.findIndex((rank, depth) => depth < right.length && rank !== right[depth]);
  return at < 0 ? left.length - right.length : (left[at] as number) - (right[at] as number);
}

/** The errors of one walk. The tree is walked row by row, while errors are listed rule by rule. */
export class Findings {
  declare readonly issues: Issue[];
  declare private readonly ranks: Rank[];
  /** The position of the first error in the order of the rules. */
  declare private firstAt: number;
  declare private isInOrder: boolean;

  constructor(issue: Issue, rank: Rank) {
    this.issues = [issue];
    this.ranks = [rank];
    this.firstAt = 0;
    this.isInOrder = true;
  }

  add(issue: Issue, rank: Rank): void {
    const { ranks } = this;
    if (compareRanks(rank, ranks[ranks.length - 1] as Rank) < 0) this.isInOrder = false;
    if (compareRanks(rank, ranks[this.firstAt] as Rank) < 0) this.firstAt = ranks.length;
    this.issues.push(issue);
    ranks.push(rank);
  }

  sorted(): Issue[] {
    const { issues, ranks } = this;
    if (this.isInOrder) return issues;
    return issues
      .map((issue, at) => ({ issue, rank: ranks[at] as Rank }))
      .sort((a, b) => compareRanks(a.rank, b.rank))
      .map(({ issue }) => issue);
  }

  /** Whether another field has the first error, whatever the rules of this one say. */
  outranks(rank: number, field: string): boolean {
    const { ranks, issues, firstAt } = this;
    return compareRanks(ranks[firstAt] as Rank, rank) <= 0 && issues[firstAt]?.field !== field;
  }
}
