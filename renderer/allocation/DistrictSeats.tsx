import { useMemo, type ReactNode } from 'react';
import { at } from '../../core/at.ts';
import { decimalsOf } from '../../core/count/votes.ts';
import type { ListStyle } from '../../display/styles.ts';
import { closestSeat, districtMargins } from '../../core/analysis/margins/margins.ts';
import type { Result } from '../../core/result/result.ts';
import { listNotes, voteShareText } from '../../locales/phrases/lists.ts';
import { closestSentence, marginCells, marginHeadings, marginsNote } from '../../locales/phrases/margins.ts';
import { useWording } from '../shell/context.ts';
import { Hemicycle } from './Hemicycle.tsx';
import { SeatsLayout } from './SeatsLayout.tsx';
import { SeatsTable } from './SeatsTable.tsx';

interface Props {
  readonly result: Result;
  readonly index: number;
  readonly styleOf: (name: string) => ListStyle;
}

export function DistrictSeats({ result, index, styleOf }: Props): ReactNode {
  const w = useWording();
  const { count } = result;
  const district = at(result.districts, index);
  const votesText = (votes: bigint): string => w.votes(votes, decimalsOf(count.rules));
  const written = at(count.districts, index);
  const margins = useMemo(() => districtMargins(count.rules, written, district), [count.rules, written, district]);
  const closest = closestSeat([margins.lists]);
  const rows = district.lists.map((list, position) => ({
    name: list.name,
    seats: list.seats,
    votes: votesText(list.votes),
    share: voteShareText(list, district, w),
    notes: listNotes(list, at(written.lists, position), w),
    more: margins.leftOut ? [] : marginCells(at(margins.lists, position), count.rules, w),
  }));
  return (
    <SeatsLayout
      count={count}
      ballots={district.ballots}
      table={
        <SeatsTable
          rows={rows}
          validVotes={votesText(district.ballots.valid)}
          styleOf={styleOf}
          more={margins.leftOut ? [] : marginHeadings(w)}
        />
      }
      note={marginsNote(margins.leftOut, w)}
    >
      <Hemicycle seats={district.seats} lists={district.lists} styleOf={styleOf} />
      {closest && <p>{closestSentence(result, { ...closest, district: index }, w)}</p>}
    </SeatsLayout>
  );
}
