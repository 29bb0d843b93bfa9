import './votes.css';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { at } from '../../core/at.ts';
import { LIMITS } from '../../core/count/limits.ts';
import { addDistrict } from '../../forms/draft/edits.ts';
import { declaredIn } from '../../forms/draft/read-district.ts';
import { reconcile } from '../../core/analysis/review/reconcile.ts';
import { decimalsIn, isUnfinished, type Editor } from '../count/editor.ts';
import { SecondEntryBar } from '../second-entry/SecondEntryBar.tsx';
import { useWording } from '../shell/context.ts';
import { DistrictList, type DistrictItem } from '../ui/DistrictList.tsx';
import { enterMovesOn, focusField } from '../ui/next-field.ts';
import { DistrictFields } from './DistrictFields.tsx';
import { DistrictState } from './DistrictState.tsx';
import { LiveSeats } from './LiveSeats.tsx';
import { PaperRecord } from './PaperRecord.tsx';
import { VotesGrid } from './VotesGrid.tsx';

export function VotesStep({ editor }: { editor: Editor }): ReactNode {
  const { t, number } = useWording();
  const { draft, reading, view, edit, show } = editor;
  const desk = useRef<HTMLDivElement>(null);
  const [arrivals, setArrivals] = useState(0);
  useEffect(() => focusField(desk.current?.querySelector('input')), [arrivals]);

  /** Choosing in the list leaves the focus there; every other way into a district starts in its first field. */
  function enter(district: number): void {
    if (district < 0 || district > draft.districts.length) return;
    if (district === draft.districts.length) {
      edit((editable) => addDistrict(editable, view.district, (n) => t('count:district.numbered', { n: String(n) })));
    }
    show({ district });
    setArrivals(arrivals + 1);
  }

  function onKey(event: KeyboardEvent<HTMLElement>): void {
    const district = view.district + ({ PageUp: -1, PageDown: 1 }[event.key] ?? NaN);
    if (event.ctrlKey && district < draft.districts.length) enter(district);
    else enterMovesOn(event);
  }

  function itemAt(index: number): DistrictItem {
    const { result, problems } = at(reading.districts, index);
    const district = at(draft.districts, index);
    const decimals = decimalsIn(reading);
    const sums = result ? reconcile(declaredIn(district, decimals), result.ballots, decimals) : [];
    const isOpen = problems.length > 0 || result?.tie || sums.some(({ agrees }) => !agrees);
    return {
      name: district.name.trim() || t('count:district.numbered', { n: index + 1 }),
      detail: result ? number(result.seats) : '',
      tone: problems.every(isUnfinished) ? (isOpen && index !== view.district ? 'warn' : undefined) : 'bad',
    };
  }

  const isLast = view.district === draft.districts.length - 1;
  return (
    <div className="with-districts">
      <DistrictList
        length={draft.districts.length}
        itemAt={itemAt}
        current={view.district}
        onChange={(district) => show({ district })}
      >
        <button
          type="button"
          disabled={draft.districts.length >= LIMITS.districts}
          onClick={() => enter(draft.districts.length)}
        >
          {t('count:district.add')}
        </button>
      </DistrictList>
      <div ref={desk} className="desk" role="presentation" onKeyDown={onKey}>
        <div className="desk-main stack">
          <DistrictFields editor={editor} />
          <DistrictState editor={editor} />
          <VotesGrid key={view.district} editor={editor} />
        </div>
        <div className="desk-side stack">
          <LiveSeats editor={editor} />
          <PaperRecord editor={editor} />
          <button
            type="button"
            className="primary"
            data-next
            onClick={() => (isLast ? show({ step: 'allocation' }) : enter(view.district + 1))}
          >
            {t(isLast ? 'count:votes.next' : 'count:district.next')}
          </button>
          <SecondEntryBar editor={editor} />
        </div>
      </div>
    </div>
  );
}
