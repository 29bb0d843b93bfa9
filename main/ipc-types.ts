import type { IPC_TABLE } from './ipc/table.ts';

// Types only: this is the one file of main/ that the renderer may import.

type Table = typeof IPC_TABLE;

export type CallName = keyof Table;
export type InputOf<Name extends CallName> = Required<Table[Name]>['input'];
export type OutputOf<Name extends CallName> = Awaited<ReturnType<Table[Name]['answer']>>;

/** The value of a call that can be refused. */
export type ValueOf<Name extends CallName> = NonNullable<
  Extract<OutputOf<Name>, { ok: true; value: unknown }>['value']
>;

export type MenuCommand = 'new' | 'open' | 'import' | 'save' | 'undo' | 'redo' | 'home' | 'audit' | 'verify' | 'seal';

export type PageEvent =
  | { readonly kind: 'progress'; readonly job: number; readonly done: number }
  | { readonly kind: 'command'; readonly command: MenuCommand }
  | { readonly kind: 'files-opened' };

/** What the preload script gives the page, as `window.seatwise`. */
export interface Bridge {
  readonly call: <Name extends CallName>(name: Name, input: InputOf<Name>, job: number) => Promise<OutputOf<Name>>;
  readonly cancel: (job: number) => void;
  /** Lets calls read a file that was dropped on the window, and gives its path. */
  readonly acceptDrop: (file: File) => Promise<string | null>;
  readonly listen: (listener: (event: PageEvent) => void) => void;
}
