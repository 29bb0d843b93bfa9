import type { ReactNode } from 'react';
import { at } from '../../core/at.ts';
import type { Declared } from '../../forms/draft/fields.ts';
import { declaredIn } from '../../forms/draft/read-district.ts';
import { reconcile, type Reconciliation } from '../../core/analysis/review/reconcile.ts';
import { paperRecordLabel } from '../../locales/phrases/field-labels.ts';
import type { Wording } from '../../locales/wording.ts';
import { Controls } from '../count/Controls.tsx';
import { decimalsIn, errorAt, type Editor } from '../count/editor.ts';
import { useWording } from '../shell/context.ts';
import { TextField } from '../ui/Field.tsx';
import { echoOf } from './echo.ts';

function differenceText({ total, declared, entered }: Reconciliation, decimals: number, w: Wording): string {
  const key = total === 'electorate' ? 'overElectorate' : entered > declared ? 'over' : 'short';
  const difference = entered > declared ? entered - declared : declared - entered;
  return w.t(`count:paper.${key}`, { sum: w.votes(entered, decimals), difference: w.votes(difference, decimals) });
}

/** The ballots that went to no list, and the paper record's totals against the sums. */
export function PaperRecord({ editor: { draft, reading, view, edit } }: { editor: Editor }): ReactNode {
  const w = useWording();
  const district = at(draft.districts, view.district);
  const { result, problems } = at(reading.districts, view.district);
  const decimals = decimalsIn(reading);
  const sums = result ? reconcile(declaredIn(district, decimals), result.ballots, decimals) : [];

  function field(name: 'blank' | 'invalid' | 'valid' | 'cast' | 'electorate'): ReactNode {
    const sum = sums.find(({ total }) => total === name);
    const echo = echoOf(district[name], decimals, w);
    const path = name === 'blank' || name === 'invalid' ? [name] : ['declared', name];
    const said = sum && name !== 'electorate' ? 'count:paper.agrees' : 'count:readAs';
    return (
      <TextField
        label={paperRecordLabel(name, w)}
        className="number"
        data-field={name}
        value={district[name]}
        hint={
          echo === undefined || (said === 'count:readAs' && echo === district[name])
            ? undefined
            : w.t(said, { value: echo })
        }
        error={errorAt(problems, path, w) ?? (sum?.agrees === false ? differenceText(sum, decimals, w) : undefined)}
        onChange={(text) => edit(({ districts }) => (at(districts, view.district)[name] = text), name)}
      />
    );
  }

  const totals: Record<keyof Declared, ReactNode> = {
    valid: field('valid'),
    cast: field('cast'),
    electorate: field('electorate'),
  };

  return (
    <div className="paper-record" data-after-grid>
      {field('blank')}
      {field('invalid')}
      <fieldset>
        <legend>{w.t('count:paper.title')}</legend>
        <Controls of={totals} />
      </fieldset>
    </div>
  );
}
