import type { ReactNode } from 'react';
import type { Problem } from '../../core/problem.ts';
import { problemText } from '../../locales/phrases/problems.ts';
import { useWording } from '../shell/context.ts';

export type Tone = 'good' | 'info' | 'warn' | 'bad';

/** Each tone has a sign of its own, so that colour alone never carries it. */
const SIGNS: Readonly<Record<Tone, string>> = { good: '✓', info: 'i', warn: '!', bad: '×' };

export function Sign({ tone }: { tone: Tone }): ReactNode {
  const { t } = useWording();
  return <span className={`sign ${tone}`} role="img" aria-label={t(`shell:tone.${tone}`)} data-sign={SIGNS[tone]} />;
}

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === 'bad' ? 'alert' : undefined}>
      <Sign tone={tone} />
      <div className="notice-body">{children}</div>
    </div>
  );
}

const MOST_SHOWN = 8;

/** Each with its place and cause. Shows nothing when there are none. */
export function Problems({ problems, tone = 'bad' }: { problems: readonly Problem[]; tone?: Tone }): ReactNode {
  const w = useWording();
  if (problems.length === 0) return null;
  const lines = problems.map((problem, index) => <p key={index}>{problemText(problem, w)}</p>);
  return (
    <Notice tone={tone}>
      {lines.slice(0, MOST_SHOWN)}
      {lines.length > MOST_SHOWN && (
        <details>
          <summary>{w.t('shell:more', { count: lines.length - MOST_SHOWN })}</summary>
          {lines.slice(MOST_SHOWN)}
        </details>
      )}
    </Notice>
  );
}
