import { useState, type ReactNode } from 'react';
import type { Comparison } from '../../core/analysis/compare/compare.ts';
import { chartOf, type Chart } from '../../locales/phrases/compare-chart.ts';
import { divisorSection } from '../../locales/phrases/compare.ts';
import { methodName } from '../../locales/phrases/rules.ts';
import { useWording } from '../shell/context.ts';
import { SelectField } from '../ui/Field.tsx';
import { SectionCard } from './SectionCard.tsx';

function ShareChart({ chart: { title, key, headings, rows } }: { chart: Chart }): ReactNode {
  return (
    <section className="card share-chart">
      <h2>{title}</h2>
      <p className="hint">{key}</p>
      <table aria-label={title}>
        <thead>
          <tr>
            {headings.map((heading, index) => (
              <th key={index} scope="col" className={index > 1 ? 'number' : undefined}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, bar, mark, figures }) => (
            <tr key={name}>
              <th scope="row" className="ellipsis" title={name}>
                {name}
              </th>
              <td className="bars">
                <svg aria-hidden>
                  <rect y="20%" height="60%" width={`${100 * bar}%`} />
                  <line x1={`${100 * mark}%`} x2={`${100 * mark}%`} y2="100%" />
                </svg>
              </td>
              {figures.map((figure, index) => (
                <td key={index} className="number">
                  {figure}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** One method at a time: its seats against the exact shares, and the divisor that gives them. */
export function MethodView({ comparison }: { comparison: Comparison }): ReactNode {
  const w = useWording();
  const { columns } = comparison;
  const [name, setName] = useState(comparison.count.rules.method.name);
  const column = columns.find(({ method }) => method.name === name) ?? columns[0];
  if (!column) return null;
  const divisor = divisorSection(comparison, column, w);
  return (
    <>
      <div className="method-choice">
        <SelectField
          label={w.t('compare:column.method')}
          options={columns.map(({ method }) => [method.name, methodName(method, w)])}
          value={column.method.name}
          onChange={setName}
        />
        <p className="muted">{w.t(`methods:${column.method.name}.leaning`)}</p>
      </div>
      <div className="columns">
        <ShareChart chart={chartOf(comparison, column, w)} />
        {divisor && <SectionCard section={divisor} />}
      </div>
    </>
  );
}
