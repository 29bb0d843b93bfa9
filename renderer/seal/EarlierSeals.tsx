import type { ReactNode } from 'react';
import { useWording } from '../shell/context.ts';
import { useAnswer } from '../shell/use-answer.ts';
import { Fingerprint } from '../ui/Facts.tsx';
import { Problems } from '../ui/Notice.tsx';

const HEADINGS = ['field.name', 'field.fingerprint', 'screen.since', 'screen.until'];

export function EarlierSeals({ present }: { present?: string }): ReactNode {
  const { t, time } = useWording();
  const [history] = useAnswer('seal.history', null);
  if (!history) return null;
  if (!history.ok) return <Problems problems={history.problems} tone="warn" />;
  const seals = history.value
    .map((entry, index) => ({ ...entry, until: history.value[index + 1]?.at }))
    .filter(({ details }) => details.fingerprint !== present);
  if (seals.length === 0) return null;
  return (
    <section className="card" aria-labelledby="earlier-seals">
      <h2 id="earlier-seals">{t('seal:screen.history')}</h2>
      <table>
        <thead>
          <tr>
            {HEADINGS.map((key) => (
              <th key={key}>{t(`seal:${key}`)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {seals.toReversed().map(({ entry, details, at, until }) => (
            <tr key={entry}>
              <th scope="row">{details.name}</th>
              <td>
                <Fingerprint value={details.fingerprint} />
              </td>
              <td>{time(at)}</td>
              <td>{until && time(until)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
