import { useMemo, type ReactNode } from 'react';
import { allocate } from '../../core/allocate.ts';
import type { Count } from '../../core/count/schema.ts';
import { countFacts } from '../../locales/phrases/records.ts';
import type { ValueOf } from '../../main/ipc-types.ts';
import { AllocationView } from '../allocation/AllocationView.tsx';
import { useShell, useWording } from '../shell/context.ts';
import { Facts, Fingerprint } from '../ui/Facts.tsx';
import { Notice, Sign } from '../ui/Notice.tsx';

type Verification = ValueOf<'verify.report'>;

const VERDICT_TONES = { verified: 'good', unknownSeal: 'warn', superseded: 'warn', failed: 'bad' } as const;
const STATE_TONES = { good: 'good', caution: 'warn', bad: 'bad' } as const;

function Findings({ findings, signer, record }: Verification): ReactNode {
  const { t } = useWording();
  const { go } = useShell();
  const id = record?.certification.id;
  return (
    <ul className="findings">
      {findings.map(({ topic, state, answer, code, values }) => (
        <li key={topic}>
          <Sign tone={STATE_TONES[state]} />
          <strong>{t(`verify:topic.${topic}`)}</strong>
          <div>
            <p>{t(code, values)}</p>
            {topic === 'seal' && signer && <Fingerprint value={signer.fingerprint} />}
            {(answer === 'held' || answer === 'superseded') && (
              <button type="button" className="link" onClick={() => go({ screen: 'audit', id })}>
                {t('verify:screen.open', { id: String(id) })}
              </button>
            )}
          </div>
        </li>
      ))}
    </ul>
  );
}

function Recounted({ count }: { count: Count }): ReactNode {
  const { t } = useWording();
  const result = useMemo(() => allocate(count), [count]);
  if (!result.ok) return null;
  return (
    <section className="stack" aria-labelledby="recounted">
      <div>
        <h2 id="recounted">{t('verify:screen.recounted')}</h2>
        <p className="muted">{t('verify:compare')}</p>
      </div>
      <div className="recounted">
        <AllocationView result={result.value} />
      </div>
    </section>
  );
}

export function VerificationView({ file, verification }: { file: string; verification: Verification }): ReactNode {
  const w = useWording();
  const { verdict, record, count } = verification;
  return (
    <>
      <Notice tone={VERDICT_TONES[verdict]}>
        <h2>{w.t(`verify:verdict.${verdict}`)}</h2>
        <p>{file}</p>
      </Notice>
      <div className="verification">
        <section className="card" aria-labelledby="checks">
          <h2 id="checks">{w.t('verify:screen.checks')}</h2>
          <Findings {...verification} />
        </section>
        {record && count && (
          <section className="card" aria-labelledby="stated">
            <h2 id="stated">{w.t('verify:stated')}</h2>
            <Facts
              facts={countFacts({ ...count.election, ...record, ...record.statement, ...record.certification }, w)}
            />
          </section>
        )}
      </div>
      {count && <Recounted count={count} />}
    </>
  );
}
