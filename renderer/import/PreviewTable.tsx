import type { ReactNode } from 'react';
import { at } from '../../core/at.ts';
import { COLUMN_ROLES, isFigureRole, mergeMappings, ROW_ROLES, type Mapping } from '../../forms/mapping.ts';
import { useWording } from '../shell/context.ts';
import { Scroller } from '../ui/Scroller.tsx';
import { FIRST_PAGE, withColumn, type Preview } from './import-state.ts';
import { Pager } from './Pager.tsx';

interface RoleProps<Role> {
  readonly label: string;
  readonly value: Role;
  readonly roles: readonly Role[];
  readonly onChange: (role: Role) => void;
}

function RoleSelect<Role extends string>({ label, value, roles, onChange }: RoleProps<Role>): ReactNode {
  const { t } = useWording();
  return (
    <select aria-label={label} value={value} onChange={({ target }) => onChange(at(roles, target.selectedIndex))}>
      {roles.map((role) => (
        <option key={role} value={role}>
          {t(`import:role.${role}`)}
        </option>
      ))}
    </select>
  );
}

interface Props {
  readonly preview: Preview;
  readonly mapping: Mapping;
  readonly onChange: (mapping: Mapping) => void;
  readonly onPage: (page: Preview['page']) => void;
}

/** The table as it is in the file, with what each row and column is taken as. */
export function PreviewTable({ preview, mapping, onChange, onPage }: Props): ReactNode {
  const { t } = useWording();
  const { columns, rows, page, pages, layout } = preview;
  return (
    <>
      <Scroller label={t('import:screen.preview')} className="import-preview">
        <table>
          <thead>
            <tr>
              <th scope="col">{t('import:screen.takenAs')}</th>
              {columns.map(({ letter, selector, role }) => (
                <th key={letter} scope="col" data-role={role}>
                  <span>{letter}</span>
                  <RoleSelect
                    label={t('import:screen.column', { letter })}
                    value={role}
                    roles={COLUMN_ROLES}
                    onChange={(chosen) => onChange(withColumn(mapping, preview, selector, chosen))}
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ number, selector, role, cells }) => (
              <tr key={number} data-role={role}>
                <th scope="row">
                  <span>{number}</span>
                  {role === 'header' || role === 'title' ? (
                    t(`import:role.${role}`)
                  ) : (
                    <RoleSelect
                      label={t('import:screen.row', { number: String(number) })}
                      value={role}
                      roles={ROW_ROLES}
                      onChange={(chosen) => onChange(mergeMappings(mapping, { layout, rows: { [selector]: chosen } }))}
                    />
                  )}
                </th>
                {columns.map(({ letter, role: use }, index) => (
                  <td
                    key={letter}
                    data-role={use}
                    className={isFigureRole(use) || use === 'constituencyWins' ? 'number' : undefined}
                    title={cells[index]}
                  >
                    {cells[index]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <div className="actions">
        <Pager
          of="sheets"
          name={preview.sheet}
          page={page.sheets}
          pages={pages.sheets}
          onPage={(sheets) => onPage({ ...FIRST_PAGE, sheets })}
        />
        <Pager of="rows" page={page.rows} pages={pages.rows} onPage={(next) => onPage({ ...page, rows: next })} />
        <span className="grow" />
        <Pager
          of="columns"
          page={page.columns}
          pages={pages.columns}
          onPage={(next) => onPage({ ...page, columns: next })}
        />
      </div>
    </>
  );
}
