import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Checked } from '../../core/problem.ts';
import { refuseFile } from '../files/file-problem.ts';
import { jsonText } from '../files/json.ts';
import { writeWhole } from '../files/write.ts';
import { settingsSchema } from '../report/settings.ts';

const remembered = <Schema extends z.ZodType>(schema: Schema): z.ZodCatch<z.ZodOptional<Schema>> =>
  schema.optional().catch(undefined);

/** Conveniences only. One that cannot be read is simply forgotten. */
export const preferencesSchema = z.object({
  language: remembered(z.string()),
  official: remembered(z.string()),
  report: remembered(settingsSchema.partial()),
  window: remembered(z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), maximised: z.boolean() })),
});

export type Preferences = Partial<z.infer<typeof preferencesSchema>>;

export class PreferenceFile {
  values: Preferences = {};
  /** The latest write. Each waits for the one before it. */
  written: Promise<unknown> = Promise.resolve();
  readonly #dataDir: string;
  readonly #file: string;

  constructor(dataDir: string) {
    this.#dataDir = dataDir;
    this.#file = join(dataDir, 'preferences.json');
    try {
      this.values = preferencesSchema.parse(JSON.parse(readFileSync(this.#file, 'utf8')));
    } catch {
      // Absent on a first start.
    }
  }

  change(changes: Preferences): Promise<Checked<null>> {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined);
    this.values = { ...this.values, ...Object.fromEntries(given) };
    const write = this.written.then(() => this.#write());
    this.written = write;
    return write;
  }

  async #write(): Promise<Checked<null>> {
    try {
      mkdirSync(this.#dataDir, { recursive: true });
    } catch (error) {
      return refuseFile(this.#dataDir, error);
    }
    return writeWhole(this.#file, jsonText(this.values));
  }
}
