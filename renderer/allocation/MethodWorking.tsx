import { useMemo, type ReactNode } from 'react';
import type { Rules } from '../../core/count/schema.ts';
import { figuresOf } from '../../core/display/figures.ts';
import type { DistrictResult } from '../../core/result.ts';
import { workingText } from '../../locales/phrases/working.ts';
import { useWording } from '../shell/context.ts';
import { Scroller } from '../ui/Scroller.tsx';

/** The working of a method that has no quotient table, such as Hamilton's quota, whole seats and remainders. */
export function MethodWorking({ district, rules }: { district: DistrictResult; rules: Rules }): ReactNode {
  const w = useWording();
  const working = useMemo(
    () => workingText({ district, rules, figures: figuresOf(district, rules) }, w),
    [district, rules, w],
  );
  if (!working) return null;
  const { title, sentences, columns, rows } = working;
  const classOf = (column: number): string | undefined => (columns[column]?.align === 'right' ? 'number' : undefined);
  return (
    <>
      <p>{sentences.join(w.t('language:betweenSentences'))}</p>
      <Scroller label={title} className="sheet">
        <table aria-label={title}>
          <thead>
            <tr>
              {columns.map(({ heading }, column) => (
                <th key={column} scope="col" className={classOf(column)}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([name, ...cells], row) => (
              <tr key={row}>
                <th scope="row" className={classOf(0)}>
                  {name}
                </th>
                {cells.map((text, column) => (
                  <td key={column} className={classOf(column + 1)}>
                    {text}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </>
  );
}
