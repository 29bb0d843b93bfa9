import type { Content } from 'pdfmake/interfaces';
import type { DistrictResult } from '../../core/result/result.ts';
import { tieSentences } from '../../locales/phrases/rounds.ts';
import type { Wording } from '../../locales/wording.ts';
import { heading, needRoom, paragraph, subheading } from '../page/text.ts';
import { captionOf } from './contest-view.ts';
import { contestWorking } from './contest.ts';
import type { DistrictView } from './district-view.ts';
import { marginsTable } from './margins.ts';
import { stagesWorking } from './stages.ts';
import { votesTable } from './votes.ts';

/** A table of votes as short as this starts on a new page rather than split. */
const MOST_LISTS_KEPT_TOGETHER = 14;

export const districtId = (index: number): string => `district-${index + 1}`;

/** A paragraph for each tie: how it arose and how it was settled. */
export const tieTexts = (district: DistrictResult, w: Wording): string[] =>
  district.ties.map((tie) => tieSentences(district, tie, w).join(w.t('language:betweenSentences')));

export function districtSection(view: DistrictView, index: number): Content[] {
  const { district, sheet } = view;
  const { w } = sheet;
  const seats = w.t('allocation:seats', { count: district.seats });
  const ties = tieTexts(district, w);
  return [
    needRoom(district.lists.length <= MOST_LISTS_KEPT_TOGETHER ? 110 + 14 * district.lists.length : 0),
    ...heading(w.t('report:section.district', { name: district.name, seats }), sheet, districtId(index)),
    ...votesTable(view),
    ...(ties.length > 0 ? [...subheading(captionOf(w.t('report:ties'), view)), ...ties.map(paragraph)] : []),
    ...(district.stages ? stagesWorking(district.stages, { ...view, written: view.entered }) : contestWorking(view)),
    ...marginsTable(view),
  ];
}
