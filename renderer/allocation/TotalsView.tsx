import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { decimalsOf } from '../../core/count/votes.ts';
import { percentOfAll } from '../../display/shares.ts';
import { extraSeatsByList } from '../../display/stages.ts';
import type { ListStyle } from '../../display/styles.ts';
import { countMargins } from '../../core/analysis/margins/margins.ts';
import type { Result } from '../../core/result/result.ts';
import { review } from '../../core/analysis/review/review.ts';
import { extraSeatsPhrases } from '../../locales/phrases/lists.ts';
import { closestSentence } from '../../locales/phrases/margins.ts';
import { useWording } from '../shell/context.ts';
import { Problems } from '../ui/Notice.tsx';
import { Hemicycle } from './Hemicycle.tsx';
import { SeatsLayout } from './SeatsLayout.tsx';
import { SeatsTable } from './SeatsTable.tsx';

interface Props {
  readonly result: Result;
  readonly styleOf: (name: string) => ListStyle;
}

export function TotalsTable({ result, styleOf }: Props): ReactNode {
  const { count, totals, ballots } = result;
  const w = useWording();
  const votesText = (votes: bigint): string => w.votes(votes, decimalsOf(count.rules));
  const extraSeats = extraSeatsByList(result);
  const rows = totals
    .toSorted((a, b) => b.seats - a.seats || Number(b.votes - a.votes))
    .map(({ id, name, votes, seats }) => ({
      name,
      seats,
      notes: extraSeatsPhrases(extraSeats.get(id), w).join(w.t('language:semicolon')),
      votes: votesText(votes),
      share: w.percent(percentOfAll(votes, result)),
    }));
  return <SeatsTable rows={rows} validVotes={votesText(ballots.valid)} styleOf={styleOf} />;
}

export function TotalsView({ result, styleOf }: Props): ReactNode {
  const w = useWording();
  const { count, totals, ballots, districts, status } = result;
  // The seats are painted first, and the search for the closest of them follows.
  const isPainted = useDeferredValue(true, false);
  const closest = useMemo(() => (isPainted ? countMargins(result).closest : null), [isPainted, result]);
  return (
    <>
      <h2>{w.t('allocation:allDistricts')}</h2>
      {status === 'tie' && !result.stages && <Problems tone="warn" problems={review(result).ties} />}
      <SeatsLayout count={count} ballots={ballots} table={<TotalsTable result={result} styleOf={styleOf} />}>
        <Hemicycle seats={districts.reduce((sum, { seats }) => sum + seats, 0)} lists={totals} styleOf={styleOf} />
        {closest && <p>{closestSentence(result, closest, w)}</p>}
      </SeatsLayout>
    </>
  );
}
