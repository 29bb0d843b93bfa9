import './verify.css';
import { useState, type DragEvent, type ReactNode } from 'react';
import { parseFingerprint } from '../../forms/typed-fingerprint.ts';
import { api } from '../shell/api.ts';
import { useWording } from '../shell/context.ts';
import { useAnswer } from '../shell/use-answer.ts';
import { TextField } from '../ui/Field.tsx';
import { Notice, Problems } from '../ui/Notice.tsx';
import { VerificationView } from './VerificationView.tsx';

interface Request {
  readonly file: string;
  readonly signer?: string;
}

function Outcome(request: Request): ReactNode {
  const { t } = useWording();
  const [outcome] = useAnswer('verify.report', request);
  if (!outcome) return <Notice tone="info">{t('verify:screen.working')}</Notice>;
  if (!outcome.ok) return <Problems problems={outcome.problems} />;
  return <VerificationView file={request.file} verification={outcome.value} />;
}

export default function VerifyScreen({ file: given }: { file?: string }): ReactNode {
  const { t } = useWording();
  const [chosen, setChosen] = useState({ file: given, turn: 0 });
  const [typed, setTyped] = useState('');
  const { file, turn } = chosen;
  const choose = (path: string | null): void => {
    if (path !== null) setChosen((last) => ({ file: path, turn: last.turn + 1 }));
  };
  // Dropped here, a file is verified whatever its name, and the typed fingerprint stays.
  function drop(event: DragEvent): void {
    const dropped = event.dataTransfer.files[0];
    if (!dropped) return;
    event.preventDefault();
    void window.seatwise.acceptDrop(dropped).then(choose);
  }
  const fingerprint = typed.trim() === '' ? null : parseFingerprint(typed);

  return (
    <div className="page verify" onDrop={drop}>
      <div>
        <h1>{t('verify:screen.title')}</h1>
        <p className="muted">{t('verify:screen.lead')}</p>
      </div>
      <div className="card verify-input">
        <div className="field">
          <button
            type="button"
            className="primary"
            autoFocus
            onClick={() => void api('verify.chooseReport', null).then(choose)}
          >
            {t('verify:screen.choose')}
          </button>
          <p className="hint">{t('verify:screen.drop')}</p>
        </div>
        <TextField
          className="hash"
          label={t('verify:screen.signer')}
          hint={t('verify:screen.signerHint')}
          error={fingerprint?.ok === false ? t('seal:notFingerprint') : undefined}
          value={typed}
          onChange={setTyped}
        />
      </div>
      {/* A verdict is never left standing for another file or another fingerprint. */}
      {file !== undefined && fingerprint?.ok !== false && (
        <Outcome key={`${turn} ${fingerprint?.value}`} file={file} signer={fingerprint?.value} />
      )}
    </div>
  );
}
