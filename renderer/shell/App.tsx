import { Suspense, useEffect, type ReactNode } from 'react';
import { wordingFor } from '../../locales/wording.ts';
import { PreferencesContext, ShellContext, type Preferences } from './context.ts';
import { FaultBoundary } from './FaultBoundary.tsx';
import { MessageBar } from './MessageBar.tsx';
import { Screen } from './Screen.tsx';
import { TopBar } from './TopBar.tsx';
import { useDesktop } from './use-desktop.ts';
import { useShellState } from './use-shell-state.ts';

export function App({ initial }: { initial: Preferences }): ReactNode {
  const { shell, route, visit, preferences, message, dismiss } = useShellState(initial);
  const w = wordingFor(preferences.language);
  useDesktop(shell, w);
  useEffect(() => {
    document.documentElement.lang = w.language;
  }, [w]);

  return (
    <ShellContext value={shell}>
      <PreferencesContext value={preferences}>
        <TopBar current={route.screen} />
        <main>
          <FaultBoundary key={visit} w={w}>
            <Suspense>
              <Screen route={route} />
            </Suspense>
          </FaultBoundary>
        </main>
        <MessageBar message={message} onDismiss={dismiss} />
      </PreferencesContext>
    </ShellContext>
  );
}
