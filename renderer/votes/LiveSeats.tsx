import type { ReactNode } from 'react';
import { at } from '../../core/at.ts';
import { joinsDistricts, systemOfRules } from '../../core/count/system.ts';
import { openTiesOf } from '../../core/result/open-ties.ts';
import { listStyles } from '../../display/styles.ts';
import { problemText } from '../../locales/phrases/problems.ts';
import { Hemicycle } from '../allocation/Hemicycle.tsx';
import type { Editor } from '../count/editor.ts';
import { useWording } from '../shell/context.ts';
import { Sign } from '../ui/Notice.tsx';

const LISTS_SHOWN = 4;

/** Left to itself, a right-to-left name draws the number after it to its other side, next to another list. */
const isolated = (name: string): string => (/[\u0590-\u08FF]/.test(name) ? `\u2068${name}\u2069` : name);

/** The district's seats as they stand, and the leading lists across all districts. */
export function LiveSeats({ editor: { reading, view, show } }: { editor: Editor }): ReactNode {
  const w = useWording();
  const { t, number } = w;
  const { provisional, districts } = reading;
  const { result } = at(districts, view.district);
  const styleOf = listStyles(provisional);
  const [faultOfWhole] = reading.problemsOfWhole;
  // A tie in another district, or across them, can hold back seats in this one.
  const [tieElsewhere] = joinsDistricts(systemOfRules(provisional.count.rules)) ? openTiesOf(provisional) : [];
  const tie = result?.tie ?? tieElsewhere;
  const leaders = provisional.totals.filter(({ seats }) => seats > 0).toSorted((a, b) => b.seats - a.seats);
  return (
    <section className="live-seats" aria-label={t('count:votes.live')}>
      <Hemicycle seats={result?.seats ?? 0} lists={result?.lists ?? []} styleOf={styleOf} />
      {!result && <p className="hint">{t('count:votes.noSeats')}</p>}
      {faultOfWhole && <p className="hint">{problemText(faultOfWhole, w)}</p>}
      {result && !reading.result && !faultOfWhole && <p className="hint">{t('count:votes.provisional')}</p>}
      {tie && (
        <p className="actions">
          <Sign tone="warn" />
          <button type="button" className="link" onClick={() => show({ step: 'allocation' })}>
            {t('count:tie.forSeats', { count: tie.seats })}
          </button>
        </p>
      )}
      {districts.length > 1 && leaders.length > 0 && (
        <p className="hint">
          {t('count:votes.across', {
            seats: leaders
              .slice(0, LISTS_SHOWN)
              .map(({ name, seats }) => `${isolated(styleOf(name).label)} ${number(seats)}`)
              .concat(leaders.length > LISTS_SHOWN ? ['…'] : [])
              .join(' · '),
          })}
        </p>
      )}
    </section>
  );
}
