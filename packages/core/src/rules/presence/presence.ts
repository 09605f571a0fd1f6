import {
  type Code,
  EXCLUDED,
  type Field,
  type PureRule,
  type RuleDefinition,
  type RuleFamily,
  type Verdict,
} from '../../language/rules/rule.js';
import type { PresenceTraits } from '../../language/rules/traits.js';
import {
  allAre,
  anyIs,
  differs,
  equals,
  type FieldCondition,
  isAccepted,
  isDeclined,
  isEmpty,
  isGiven,
  isPresent,
  isThereAndEquals,
  otherIs,
  valueTest,
} from './conditions.js';

/** What a rule asks of its own field, always or under a condition. */
export interface Demand {
  readonly traits: PresenceTraits &
    Pick<
      PureRule,
      | 'implicit'
      | 'handlesEmpty'
      | 'excludes'
      | 'seesBlank'
      | 'counts'
      | 'forbids'
      | 'needsKey'
      | 'checkbox'
    >;
  testOf(field: Field): (value: unknown) => Verdict;
  /** Holds where the demand is met, so under any condition too. */
  readonly shortcut?: (code: Code) => string | true | undefined;
}

function valueShortcut({ kind, value, child }: Code): string | true | undefined {
  if (kind === 'object') return `${child} !== undefined`;
  if (kind === 'array') return `${value}.length > 0`;
  return kind === 'string' || kind === 'number' || kind === 'boolean' || undefined;
}

const implicit = { implicit: true, handlesEmpty: true } as const;
export const REQUIRED: Demand = {
  traits: { ...implicit, seesBlank: true, counts: true },
  testOf: valueTest,
  shortcut: valueShortcut,
};
export const PROHIBITED: Demand = {
  traits: { handlesEmpty: true, forbids: true },
  testOf: (field) => (value) => isEmpty(value, field),
};
export const EXCLUDE: Demand = { traits: { excludes: true }, testOf: () => () => EXCLUDED };
const ACCEPTED: Demand = {
  traits: { ...implicit, checkbox: 'yes' },
  testOf: () => isAccepted,
  shortcut: ({ kind, value }) => (kind === 'boolean' ? value : undefined),
};
const DECLINED: Demand = { traits: { ...implicit, checkbox: 'no' }, testOf: () => isDeclined };
const PRESENT: Demand = {
  traits: { ...implicit, needsKey: true },
  testOf: () => isPresent,
  shortcut: ({ kind }) => kind !== 'absent' || undefined,
};
const MISSING: Demand = {
  traits: { implicit: true, forbids: true },
  testOf: () => (value) => value === undefined,
  shortcut: ({ kind }) => kind === 'absent' || undefined,
};

function always({ traits, testOf, shortcut }: Demand) {
  return {
    ...traits,
    isUnconditional: true,
    shortcut,
    compile: (_: unknown, field: Field) => testOf(field),
  };
}

function when<Signature extends string>(
  { traits, testOf, shortcut }: Demand,
  condition: FieldCondition<Signature>,
) {
  return {
    ...traits,
    signature: condition.signature,
    shortcut(code, params, field) {
      const isMet = shortcut?.(code);
      if (isMet === true) return true;
      return (
        [isMet, condition.fails(code, params, field)].filter(Boolean).join(' || ') || undefined
      );
    },
    compile(params, field) {
      const [holds, test] = [condition.compile(params, field), testOf(field)];
      return (value, run, path) => !holds(run, path) || test(value);
    },
  } satisfies RuleDefinition;
}

const expressed = () => ({});

function answer(field: Field, truth: boolean, word: string) {
  if (field.has('string')) return { const: word };
  return field.isNumeric ? { const: Number(truth) } : { type: 'boolean', const: truth };
}

const filled = {
  ...implicit,
  seesBlank: true,
  counts: true,
  ensures: 'not-empty',
  compile: (_: unknown, field: Field) => (value: unknown) =>
    value === undefined || isGiven(value, field),
  shortcut: (code: Code) => code.kind === 'absent' || valueShortcut(code),
  schema: expressed,
} satisfies RuleDefinition;

export const presenceRules = {
  required: { ...always(REQUIRED), ...implicit, ensures: 'value', schema: expressed },
  required_if: when(REQUIRED, isThereAndEquals),
  required_unless: when(REQUIRED, differs),
  required_if_accepted: when(REQUIRED, otherIs(isAccepted)),
  required_if_declined: when(REQUIRED, otherIs(isDeclined)),
  required_with: when(REQUIRED, anyIs(isGiven)),
  required_with_all: when(REQUIRED, allAre(isGiven)),
  required_without: when(REQUIRED, anyIs(isEmpty)),
  required_without_all: when(REQUIRED, allAre(isEmpty)),

  filled,
  accepted: {
    ...always(ACCEPTED),
    ...implicit,
    ensures: 'value',
    schema: () => ({ enum: [true, 1, '1', 'true', 'yes', 'on'] }),
    plainSchema: (_, field) => answer(field, true, 'yes'),
  },
  accepted_if: when(ACCEPTED, equals),
  declined: {
    ...always(DECLINED),
    ...implicit,
    ensures: 'value',
    schema: () => ({ enum: [false, 0, '0', 'false', 'no', 'off'] }),
    plainSchema: (_, field) => answer(field, false, 'no'),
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
  prohibits: when({ ...PROHIBITED, traits: {} }, anyIs(isGiven)),
} satisfies RuleFamily;

/** Rules that never fail, and so have no message. */
export const silentRules = {
  bail: { bails: true, schema: expressed },
  sometimes: { allowsAbsence: true, schema: expressed },
  nullable: { allowsNull: true, handlesEmpty: true, schema: expressed },

  exclude: always(EXCLUDE),
  exclude_if: when(EXCLUDE, isThereAndEquals),
  exclude_unless: when(EXCLUDE, differs),
  exclude_with: when(EXCLUDE, otherIs(isPresent)),
  exclude_without: when(EXCLUDE, anyIs(isEmpty)),
} satisfies RuleFamily;
