import type { Values } from '../../core/problem.ts';

/** The answer to one question about a report. Its code is the sentence that gives it. */
export interface Finding {
  readonly topic: 'signature' | 'seal' | 'count' | 'recount' | 'log';
  /** `caution` is neither proof nor a sign of tampering. */
  readonly state: 'good' | 'caution' | 'bad';
  readonly answer: string;
  readonly code: string;
  readonly values: Values;
}

export const finding = (
  topic: Finding['topic'],
  state: Finding['state'],
  answer: string,
  values: Values = {},
): Finding => ({ topic, state, answer, code: `verify:${topic}.${answer}`, values });
