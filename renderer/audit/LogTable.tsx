import type { ReactNode } from 'react';
import { useWording } from '../shell/context.ts';

const NUMBERS = new Set(['id', 'entry', 'seats']);

export function LogTable({ fields, children }: { fields: readonly string[]; children: ReactNode }): ReactNode {
  const { t } = useWording();
  return (
    <table className="log-table">
      <thead>
        <tr>
          {fields.map((field) => (
            <th key={field} className={NUMBERS.has(field) ? 'number' : undefined}>
              {t(`log:field.${field}`)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}
