import type { Code, Problem, Values, ValuesArgument } from '../../core/problem.ts';

/** The questions that are asked of a report, in the order in which their answers are shown. */
export const TOPICS = ['signature', 'seal', 'count', 'recount', 'log'] as const;

type Topic = (typeof TOPICS)[number];

type FindingCode = Extract<Code, `verify:${Topic}.${string}`>;

/** The answer to one question about a report. */
export interface Finding {
  readonly topic: Topic;
  /** `caution` is neither proof nor a sign of tampering. */
  readonly state: 'good' | 'caution' | 'bad';
  /** The last part of the code, for a script to read. */
  readonly answer: string;
  /** The sentence that gives the answer. */
  readonly code: FindingCode;
  readonly values: Values;
}

export function finding<Of extends FindingCode>(
  state: Finding['state'],
  code: Of,
  ...[values = {}]: ValuesArgument<Of>
): Finding {
  const topic = TOPICS.find((each) => code.startsWith(`verify:${each}.`));
  if (!topic) throw new RangeError(`No topic for ${code}`);
  const answer = code.slice(`verify:${topic}.`.length);
  return { topic, state, answer, code, values };
}

export const problemOf = ({ code, values }: Finding): Problem => ({ code, place: {}, values });

export const isFailure = ({ state }: Finding): boolean => state === 'bad';
