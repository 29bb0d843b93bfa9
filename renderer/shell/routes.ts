import type { Count } from '../../core/count/schema.ts';
import type { Draft } from '../../forms/draft/schema.ts';
import type { Step } from '../count/history.ts';

export type Route =
  | { readonly screen: 'home' }
  /** A stored draft, or with `start` a new one. */
  | { readonly screen: 'count'; readonly draftId: string; readonly start?: Draft; readonly step?: Step }
  /** Without `count`, it asks for one. With `draftId`, it offers the way back to that draft. */
  | { readonly screen: 'compare'; readonly count?: Count; readonly draftId?: string }
  | { readonly screen: 'import'; readonly file?: string }
  /** With `id`, one certified count. */
  | { readonly screen: 'audit'; readonly id?: number }
  | { readonly screen: 'verify'; readonly file?: string }
  | { readonly screen: 'seal' };
