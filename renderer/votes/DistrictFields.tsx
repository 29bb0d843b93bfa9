import { useState, type ReactNode } from 'react';
import { at } from '../../core/at.ts';
import type { District } from '../../core/count/schema.ts';
import { Controls } from '../count/Controls.tsx';
import { errorAt, type Editor } from '../count/editor.ts';
import { useWording } from '../shell/context.ts';
import { Confirm } from '../ui/Confirm.tsx';
import { TextField } from '../ui/Field.tsx';

/** `VotesGrid` has the lists, and `PaperRecord` the ballots and totals. */
type ShownElsewhere = 'lists' | 'blank' | 'invalid' | 'declared';

export function DistrictFields({ editor: { draft, reading, view, edit } }: { editor: Editor }): ReactNode {
  const w = useWording();
  const [isRemoving, setIsRemoving] = useState(false);
  const district = at(draft.districts, view.district);
  const field = (name: 'name' | 'seats'): ReactNode => (
    <TextField
      label={w.t(`count:district.${name}`)}
      className={name === 'seats' ? 'number' : undefined}
      data-field={name}
      value={district[name]}
      error={errorAt(at(reading.districts, view.district).problems, [name], w)}
      onChange={(text) => edit(({ districts }) => (at(districts, view.district)[name] = text), name)}
    />
  );
  const controls: Record<Exclude<keyof District, ShownElsewhere>, ReactNode> = {
    name: field('name'),
    // A top-down count finds a district's seats itself.
    seats: draft.rules.system === 'topDown' ? <span /> : field('seats'),
  };

  function remove(): void {
    setIsRemoving(false);
    edit(({ districts }) => districts.splice(view.district, 1));
  }

  return (
    <div className="district-fields">
      <Controls of={controls} />
      {draft.districts.length > 1 && (
        <button type="button" className="quiet" onClick={() => setIsRemoving(true)}>
          {w.t('count:district.remove')}
        </button>
      )}
      {isRemoving && (
        <Confirm
          title={w.t('count:district.removeNamed', { name: district.name })}
          action={w.t('count:district.remove')}
          onConfirm={remove}
          onCancel={() => setIsRemoving(false)}
        >
          {w.t('count:district.removeWarning')}
        </Confirm>
      )}
    </div>
  );
}
