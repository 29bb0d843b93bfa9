import type { ReactNode } from 'react';
import { at } from '../../core/at.ts';
import { decimalsOf } from '../../core/count/votes.ts';
import type { ListStyle } from '../../core/display/styles.ts';
import type { Result } from '../../core/result.ts';
import { listNotes, voteShareText } from '../../locales/phrases/lists.ts';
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
  const rows = district.lists.map((list, position) => ({
    name: list.name,
    seats: list.seats,
    votes: votesText(list.votes),
    share: voteShareText(list, district, w),
    notes: listNotes(list, at(at(count.districts, index).lists, position), w),
  }));
  return (
    <SeatsLayout
      count={count}
      ballots={district.ballots}
      table={<SeatsTable rows={rows} validVotes={votesText(district.ballots.valid)} styleOf={styleOf} />}
    >
      <Hemicycle seats={district.seats} lists={district.lists} styleOf={styleOf} />
    </SeatsLayout>
  );
}
