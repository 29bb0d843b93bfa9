import { useState, type ReactNode } from 'react';
import { useShell, useWording } from '../shell/context.ts';
import { runCommand } from '../shell/use-desktop.ts';
import { CertifiedList } from './CertifiedList.tsx';
import { DraftList } from './DraftList.tsx';
import { ExampleDialog } from './ExampleDialog.tsx';

export function HomeScreen(): ReactNode {
  const shell = useShell();
  const w = useWording();
  const [showsExamples, setShowsExamples] = useState(false);
  const command = (name: 'import' | 'open' | 'verify'): ReactNode => (
    <button type="button" onClick={() => runCommand(name, shell, w)}>
      {w.t(`home:${name}`)}
    </button>
  );
  return (
    <div className="page">
      <div>
        <h1>{w.t('home:title')}</h1>
        <p className="muted">{w.t('home:lead')}</p>
      </div>
      <div className="actions">
        <button type="button" className="primary" autoFocus onClick={() => runCommand('new', shell, w)}>
          {w.t('home:new')}
        </button>
        {command('import')}
        {command('open')}
        <button type="button" onClick={() => setShowsExamples(true)}>
          {w.t('home:example')}
        </button>
        {command('verify')}
      </div>
      <div className="columns">
        <DraftList />
        <CertifiedList />
      </div>
      {showsExamples && <ExampleDialog onClose={() => setShowsExamples(false)} />}
    </div>
  );
}
