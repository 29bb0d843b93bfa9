import { lazy, type ReactNode } from 'react';
import { HomeScreen } from '../home/HomeScreen.tsx';
import type { Route } from './routes.ts';

// Only Home is loaded at start.
const CompareScreen = lazy(() => import('../compare/CompareScreen.tsx'));
const CountScreen = lazy(() => import('../count/CountScreen.tsx'));
const ImportScreen = lazy(() => import('../import/ImportScreen.tsx'));
const SealScreen = lazy(() => import('../seal/SealScreen.tsx'));
const AuditScreen = lazy(() => import('../audit/AuditScreen.tsx'));
const VerifyScreen = lazy(() => import('../verify/VerifyScreen.tsx'));

export function Screen({ route }: { route: Route }): ReactNode {
  switch (route.screen) {
    case 'compare':
      return <CompareScreen start={route.count} draftId={route.draftId} />;
    case 'count':
      return <CountScreen draftId={route.draftId} start={route.start} step={route.step} />;
    case 'audit':
      return <AuditScreen id={route.id} />;
    case 'verify':
      return <VerifyScreen file={route.file} />;
    case 'import':
      return <ImportScreen file={route.file} />;
    case 'seal':
      return <SealScreen />;
    default:
      return <HomeScreen />;
  }
}
