import { EXCLUDED, type RuleDefinition, type RuleFamily, type Verdict } from '../language/rule.js';
import { hasValue } from '../values/emptiness.js';
import {
  allAre,
  anyIs,
  type Condition,
  differs,
  equals,
  isAccepted,
  isDeclined,
  isEmpty,
  isPresent,
  isThereAndEquals,
  otherIs,
} from './conditions.js';

/** What a rule asks of its own field, always or under a condition. */
export interface Demand {
  readonly traits: Pick<RuleDefinition, 'implicit' | 'handlesEmpty' | 'excludes'>;
  readonly test: (value: unknown) => Verdict;
}

const implicit = { implicit: true, handlesEmpty: true };
export const REQUIRED: Demand = { traits: implicit, test: hasValue };
export const PROHIBITED: Demand = { traits: { handlesEmpty: true }, test: isEmpty };
export const EXCLUDE: Demand = { traits: { excludes: true }, test: () => EXCLUDED };
const ACCEPTED: Demand = { traits: implicit, test: isAccepted };
const DECLINED: Demand = { traits: implicit, test: isDeclined };
const PRESENT: Demand = { traits: implicit, test: isPresent };
const MISSING: Demand = { traits: { implicit: true }, test: (value) => value === undefined };

function always({ traits, test }: Demand) {
  return { ...traits, compile: () => test };
}

function when({ traits, test }: Demand, condition: Condition): RuleDefinition {
  return {
    ...traits,
    signature: condition.signature,
    compile(params, field) {
      const holds = condition.compile(params, field);
      return (value, run, path) => !holds(run, path) || test(value);
    },
  };
}

const expressed = () => ({});
const isFilled = (value: unknown): boolean => value === undefined || hasValue(value);

export const presenceRules = {
  required: { ...always(REQUIRED), ensures: 'value', schema: expressed },
  required_if: when(REQUIRED, isThereAndEquals),
  required_unless: when(REQUIRED, differs),
  required_if_accepted: when(REQUIRED, otherIs(isAccepted)),
  required_if_declined: when(REQUIRED, otherIs(isDeclined)),
  required_with: when(REQUIRED, anyIs(hasValue)),
  required_with_all: when(REQUIRED, allAre(hasValue)),
  required_without: when(REQUIRED, anyIs(isEmpty)),
  required_without_all: when(REQUIRED, allAre(isEmpty)),

  filled: { ...implicit, ensures: 'not-empty', compile: () => isFilled, schema: expressed },

  accepted: {
    ...always(ACCEPTED),
    ensures: 'value',
    schema: () => ({ enum: [true, 1, '1', 'true', 'yes', 'on'] }),
  },
  accepted_if: when(ACCEPTED, equals),
  declined: {
    ...always(DECLINED),
    ensures: 'value',
    schema: () => ({ enum: [false, 0, '0', 'false', 'no', 'off'] }),
  },
  declined_if: when(DECLINED, equals),

  present: { ...always(PRESENT), schema: expressed },
  present_if: when(PRESENT, equals),
  present_unless: when(PRESENT, differs),
  present_with: when(PRESENT, anyIs(isPresent)),
  present_with_all: when(PRESENT, allAre(isPresent)),

  missing: { ...always(MISSING), schema: () => ({ not: {} }) },
  missing_if: when(MISSING, equals),
  missing_unless: when(MISSING, differs),
  missing_with: when(MISSING, anyIs(isPresent)),
  missing_with_all: when(MISSING, allAre(isPresent)),

  prohibited: always(PROHIBITED),
  prohibited_if: when(PROHIBITED, equals),
  prohibited_unless: when(PROHIBITED, differs),
  prohibited_if_accepted: when(PROHIBITED, otherIs(isAccepted)),
  prohibited_if_declined: when(PROHIBITED, otherIs(isDeclined)),
  prohibits: when({ traits: {}, test: isEmpty }, anyIs(hasValue)),
} satisfies RuleFamily;

/** Rules that never fail, and so have no message. */
export const silentRules = {
  bail: { schema: expressed },
  sometimes: { schema: expressed },
  nullable: { handlesEmpty: true, schema: expressed },

  exclude: always(EXCLUDE),
  exclude_if: when(EXCLUDE, isThereAndEquals),
  exclude_unless: when(EXCLUDE, differs),
  exclude_with: when(EXCLUDE, otherIs(isPresent)),
  exclude_without: when(EXCLUDE, anyIs(isEmpty)),
} satisfies RuleFamily;
