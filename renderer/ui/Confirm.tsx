import type { ReactNode } from 'react';
import { useWording } from '../shell/context.ts';
import { Dialog } from './Dialog.tsx';

interface Props {
  readonly title: string;
  /** The label of the button that goes ahead. Cancel has the focus. */
  readonly action: string;
  readonly onConfirm: () => void;
  readonly onCancel: () => void;
  readonly children: ReactNode;
}

export function Confirm({ title, action, onConfirm, onCancel, children }: Props): ReactNode {
  const { t } = useWording();
  return (
    <Dialog title={title} onClose={onCancel}>
      <p>{children}</p>
      <div className="actions">
        <button type="button" onClick={onCancel}>
          {t('shell:cancel')}
        </button>
        <button type="button" className="primary" onClick={onConfirm}>
          {action}
        </button>
      </div>
    </Dialog>
  );
}
