import type { ReactNode } from 'react';
import { LANGUAGES, languageName } from '../../locales/wording.ts';
import { useShell, useWording } from './context.ts';
import type { Route } from './routes.ts';

const PLACES = ['home', 'compare', 'audit', 'verify', 'seal'] as const;

export function TopBar({ current }: { current: Route['screen'] }): ReactNode {
  const { go, remember } = useShell();
  const w = useWording();
  return (
    <header className="top-bar">
      <span className="brand">Seatwise</span>
      <nav aria-label={w.t('shell:navigation')}>
        {PLACES.map((screen) => (
          <button key={screen} type="button" aria-current={screen === current && 'page'} onClick={() => go({ screen })}>
            {w.t(`shell:menu.${screen}`)}
          </button>
        ))}
      </nav>
      <select
        aria-label={w.t('shell:language')}
        value={w.language}
        onChange={(event) => remember({ language: event.target.value })}
      >
        {LANGUAGES.map((language) => (
          <option key={language} value={language} lang={language}>
            {languageName(language)}
          </option>
        ))}
      </select>
    </header>
  );
}
