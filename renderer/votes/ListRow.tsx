import { memo, useId, type ReactNode } from 'react';
import { at } from '../../core/at.ts';
import type { List } from '../../core/count/schema.ts';
import { moveRow, restyle, rowOf, type TextColumn } from '../../forms/draft/edits.ts';
import { isEmptyRow } from '../../forms/draft/read-district.ts';
import type { Draft, DraftList } from '../../forms/draft/schema.ts';
import { listLabel } from '../../locales/phrases/field-labels.ts';
import type { Edit } from '../count/editor.ts';
import { useWording } from '../shell/context.ts';
import { firstClickOnly } from '../ui/first-click.ts';
import { echoOf } from './echo.ts';
import { columnsAfterSeats, ENTRY_COLUMNS, LIST_COLUMNS, type ShownGroups } from './list-columns.ts';

/** Plain values only, so that a row that has not changed is not drawn again. */
export interface RowState {
  readonly faultyColumn: string | undefined;
  readonly error: string | undefined;
  readonly share: string;
  /** Why the list takes no part. */
  readonly barred: string | undefined;
  readonly seats: string;
  readonly isTied: boolean;
}

interface Props extends RowState, ShownGroups {
  readonly list: DraftList;
  readonly district: number;
  readonly row: number;
  readonly colour: string;
  readonly decimals: number;
  readonly edit: Edit;
}

function RowActions({ district, row, edit }: Pick<Props, 'district' | 'row' | 'edit'>): ReactNode {
  const { t } = useWording();
  const action = (key: string, sign: string, change: (draft: Draft) => void): ReactNode => {
    const label = t(`count:grid.${key}`, { n: row + 1 });
    return (
      <button
        type="button"
        className="quiet"
        tabIndex={-1}
        aria-label={label}
        title={label}
        onClick={firstClickOnly(() => edit(change))}
      >
        {sign}
      </button>
    );
  };
  return (
    <>
      {action('moveUp', '↑', ({ districts }) => moveRow(at(districts, district), row, row - 1))}
      {action('moveDown', '↓', ({ districts }) => moveRow(at(districts, district), row, row + 1))}
      {action('remove', '×', ({ districts }) => at(districts, district).lists.splice(row, 1))}
    </>
  );
}

export const ListRow = memo(function ListRow(props: Props): ReactNode {
  const { list, district, row, edit, error, barred } = props;
  const w = useWording();
  const errorId = useId();
  const isNew = isEmptyRow(list);
  const laterColumns = columnsAfterSeats(props);

  const control = (column: keyof List): object => ({
    'data-row': row,
    'data-column': column,
    'data-field': `${row} ${column}`,
    'aria-label': w.t('count:grid.cell', { column: listLabel(column, w), n: row + 1 }),
    ...(props.faultyColumn === column && { 'aria-invalid': true, 'aria-describedby': errorId }),
  });
  const set = (column: keyof List, value: string | boolean): void =>
    edit((draft) => {
      const target = rowOf(at(draft.districts, district), row);
      if (column === 'shortName' || column === 'colour') restyle(draft, target, { [column]: value });
      else Object.assign(target, { [column]: value });
    }, `${row} ${column}`);
  const text = (column: TextColumn): ReactNode => (
    <td key={column} className="typed">
      <input
        type="text"
        className={LIST_COLUMNS[column].isFigure ? 'number' : undefined}
        value={list[column] ?? ''}
        placeholder={column === 'name' && isNew ? w.t('count:grid.newList') : undefined}
        title={LIST_COLUMNS[column].isFigure ? undefined : list[column]}
        onChange={(event) => set(column, event.target.value)}
        {...control(column)}
      />
    </td>
  );

  function cell(column: keyof List): ReactNode {
    switch (column) {
      case 'excluded':
        return (
          <td key={column} className="number">
            <input
              type="checkbox"
              checked={list[column] ?? false}
              onChange={(event) => set(column, event.target.checked)}
              {...control(column)}
            />
          </td>
        );
      case 'colour':
        return (
          <td key={column}>
            {!isNew && (
              <input
                type="color"
                value={props.colour}
                onChange={(event) => set(column, event.target.value)}
                {...control(column)}
              />
            )}
          </td>
        );
      default:
        return text(column);
    }
  }

  return (
    <>
      <tr>
        <th scope="row" className="number muted">
          {row + 1}
        </th>
        {ENTRY_COLUMNS.map(cell)}
        <td className="number muted">{echoOf(list.votes, props.decimals, w)}</td>
        <td className="number muted" title={barred}>
          {barred ? <s aria-description={barred}>{props.share}</s> : props.share}
        </td>
        <td className="number seats">
          {props.isTied && <span className="tied">{w.t('count:grid.tied')} </span>}
          {props.seats}
        </td>
        {laterColumns.map(cell)}
        <td className="row-actions">{!isNew && <RowActions district={district} row={row} edit={edit} />}</td>
      </tr>
      {error && (
        <tr>
          <td />
          <td id={errorId} className="error" colSpan={ENTRY_COLUMNS.length + 4 + laterColumns.length}>
            {error}
          </td>
        </tr>
      )}
    </>
  );
});
