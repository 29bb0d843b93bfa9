import { Fragment, useRef, useState, type ClipboardEvent, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { at } from '../../core/at.ts';
import { LIMITS } from '../../core/count/limits.ts';
import type { List } from '../../core/count/schema.ts';
import { listStyles } from '../../display/styles.ts';
import { isEmpty } from '../../forms/draft/cells.ts';
import { fitsDistrict, moveRow, pasteBlock, pasteColumns } from '../../forms/draft/edits.ts';
import { isEmptyRow } from '../../forms/draft/read-district.ts';
import type { DraftList } from '../../forms/draft/schema.ts';
import { problem } from '../../core/problem.ts';
import { listLabel } from '../../locales/phrases/field-labels.ts';
import { standingText, voteShareText } from '../../locales/phrases/lists.ts';
import { causeText } from '../../locales/phrases/problems.ts';
import { decimalsIn, inScreenWords, isUnfinished, type Editor } from '../count/editor.ts';
import { useShell, useWording } from '../shell/context.ts';
import { CheckField } from '../ui/Field.tsx';
import { focusField } from '../ui/next-field.ts';
import { blockOf } from './clipboard.ts';
import { cellOf, fieldAt, moveInGrid } from './grid-keys.ts';
import {
  columnsAfterSeats,
  ENTRY_COLUMNS,
  hasOwnRules,
  LIST_COLUMNS,
  shownGroups,
  TEXT_COLUMNS,
} from './list-columns.ts';
import { ListRow, type RowState } from './ListRow.tsx';
import { useDrawnRows } from './use-drawn-rows.ts';

const NEW_ROW: DraftList = { name: '', votes: '' };

export function VotesGrid({ editor: { draft, reading, view, edit } }: { editor: Editor }): ReactNode {
  const w = useWording();
  const { say, complain } = useShell();
  const { lists } = at(draft.districts, view.district);
  const { result, rows, problems } = at(reading.districts, view.district);
  const [wantsRules, setWantsRules] = useState(false);
  const groups = shownGroups(draft.rules, lists, wantsRules);
  const { showsRules } = groups;
  const laterColumns = columnsAfterSeats(groups);
  const decimals = decimalsIn(reading);
  const styleOf = listStyles(reading.provisional);
  const positions = new Map(rows.map((row, position) => [row, position]));
  const faults = problems.filter((each) => !isUnfinished(each) && each.place.path?.[0] === 'lists');

  function stateOf(row: number): RowState {
    const fault = faults.find(({ place }) => place.path?.[1] === row);
    const position = positions.get(row) ?? -1;
    const list = result?.lists[position];
    const hasVotes = result && list && !isEmpty(lists[row]?.votes);
    return {
      faultyColumn: fault?.place.path?.[2]?.toString(),
      error: fault && causeText(inScreenWords(fault, w), w),
      share: hasVotes ? voteShareText(list, result, w) : '',
      barred: (hasVotes && standingText(list, w)) || undefined,
      seats: list ? w.number(list.seats) : '',
      isTied: result?.tie?.lists.includes(position) ?? false,
    };
  }

  function onKey(event: KeyboardEvent<HTMLElement>): void {
    const cell = cellOf(event.target);
    const step = { ArrowUp: -1, ArrowDown: 1, Delete: 0, Backspace: 0 }[event.key];
    // Alt+Backspace deletes a word on a Mac, so removing a row takes Shift as well.
    if (!cell || !event.altKey || step === undefined || (step === 0 && !event.shiftKey)) return moveInGrid(event);
    event.preventDefault();
    const to = cell.row + step;
    if (to < 0 || Math.max(to, cell.row) >= lists.length) return;
    flushSync(() =>
      edit(({ districts }) => {
        const district = at(districts, view.district);
        if (step === 0) district.lists.splice(cell.row, 1);
        else moveRow(district, cell.row, to);
      }),
    );
    focusField(fieldAt(event.currentTarget, { ...cell, row: to }));
  }

  function onPaste(event: ClipboardEvent): void {
    const cell = cellOf(event.target);
    const column = TEXT_COLUMNS.find((each) => each === cell?.column);
    const block = blockOf(event.clipboardData.getData('text/plain'));
    if (!cell || !column || !block) return;
    event.preventDefault();
    if (!fitsDistrict(cell.row, block)) {
      return complain([problem('problems:listsLimit', {}, { limit: LIMITS.listsPerDistrict })]);
    }
    edit(({ districts }) => pasteBlock(at(districts, view.district), cell.row, column, block));
    const width = Math.max(...block.map((cells) => cells.findLastIndex((text) => !isEmpty(text)) + 1));
    const count = width - pasteColumns(column).length;
    if (count > 0) say(w.t('count:grid.columnsLeftOut', { count }));
  }

  const last = lists.at(-1);
  const shown = last && isEmptyRow(last) ? lists : [...lists, NEW_ROW];
  const box = useRef<HTMLDivElement>(null);
  const [focusedRow, setFocusedRow] = useState(0);
  const drawn = useDrawnRows(box, shown.length, [focusedRow, Number.parseInt(view.field ?? '', 10)]);
  const heading = (key: string): ReactNode => (
    <th key={key} scope="col" className="number">
      {w.t(`count:grid.${key}`)}
    </th>
  );
  const fieldHeading = (column: keyof List): ReactNode => (
    <th key={column} scope="col" className={LIST_COLUMNS[column].headingClass}>
      {listLabel(column, w)}
    </th>
  );
  return (
    <>
      <div
        ref={box}
        className="votes-grid scroller"
        role="presentation"
        onFocus={({ target }) => setFocusedRow(cellOf(target)?.row ?? focusedRow)}
        onKeyDown={onKey}
        onPaste={onPaste}
      >
        <table aria-label={w.t('count:step.votes')} className={showsRules ? 'with-rules' : undefined}>
          <thead>
            <tr>
              {heading('position')}
              {ENTRY_COLUMNS.map(fieldHeading)}
              {['readAs', 'share', 'seats'].map(heading)}
              {laterColumns.map(fieldHeading)}
              <td />
            </tr>
          </thead>
          <tbody>
            {drawn.map(({ row, gap }) => (
              <Fragment key={row}>
                {gap > 0 && <tr aria-hidden style={{ height: gap }} />}
                <ListRow
                  list={at(shown, row)}
                  {...{ row, decimals, edit, ...groups }}
                  {...stateOf(row)}
                  district={view.district}
                  colour={at(shown, row).colour ?? styleOf(at(shown, row).name).colour}
                />
              </Fragment>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row" colSpan={1 + ENTRY_COLUMNS.length}>
                {w.t('allocation:ballots.valid')}
              </th>
              <td className="number">{result && w.votes(result.ballots.valid, decimals)}</td>
              <td />
              <td className="number">{result && w.number(result.lists.reduce((sum, { seats }) => sum + seats, 0))}</td>
              <td colSpan={laterColumns.length + 1} />
            </tr>
          </tfoot>
        </table>
      </div>
      <div className="actions">
        <p className="hint grow">{w.t('count:grid.keys')}</p>
        {!hasOwnRules(lists) && (
          <CheckField label={w.t('count:grid.ownRules')} value={showsRules} onChange={setWantsRules} />
        )}
      </div>
    </>
  );
}
