import type { BrowserWindow } from 'electron';
import type { z } from 'zod';
import type { PreferenceFile } from '../../app/workspace/preferences.ts';
import type { Wording } from '../../locales/wording.ts';

export interface CallContext {
  readonly dataDir: string;
  readonly preferences: PreferenceFile;
  readonly window: BrowserWindow;
  readonly w: Wording;
  /** Aborted when the user cancels, or the page goes away. */
  readonly signal: AbortSignal;
  /** Tells the page how far the work is, from 0 to 1. */
  readonly progress: (done: number) => void;
}

export interface Call<Input, Output> {
  readonly answer: (input: unknown, context: CallContext) => Promise<Output>;
  /** Never set: it carries the input's type to the renderer. */
  readonly input?: Input;
}

/** One entry of the IPC table. Whatever the page sent is validated before `run` sees it. */
export function call<Schema extends z.ZodType, Output>(
  schema: Schema,
  run: (input: z.output<Schema>, context: CallContext) => Output | Promise<Output>,
): Call<z.input<Schema>, Output> {
  return { answer: async (input, context) => run(schema.parse(input), context) };
}
