import { Component, type ReactNode } from 'react';
import type { Wording } from '../../locales/wording.ts';
import { Notice } from '../ui/Notice.tsx';

/** Keeps a fault in one screen from blanking the window. */
export class FaultBoundary extends Component<{ w: Wording; children: ReactNode }, { detail: string | null }> {
  override state = { detail: null };

  static getDerivedStateFromError(error: unknown): { detail: string } {
    return { detail: String(error) };
  }

  override render(): ReactNode {
    const { detail } = this.state;
    if (detail === null) return this.props.children;
    return (
      <div className="page">
        <Notice tone="bad">{this.props.w.t('shell:fault', { detail })}</Notice>
      </div>
    );
  }
}
