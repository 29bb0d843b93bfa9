import { z } from 'zod';
import { nameField, wholeField } from '../../core/count/fields.ts';
import { DEFAULT_PRECISION, MOST_DIGITS } from '../../display/figures.ts';
import { DEFAULT_LANGUAGE, LANGUAGES } from '../../locales/wording.ts';
import type { ReportSettings } from '../../templates/report-job.ts';

export const MOST_EMBLEM_BYTES = 2 * 1024 * 1024;

export const DEFAULT_SETTINGS: ReportSettings = {
  language: DEFAULT_LANGUAGE,
  paper: 'A4',
  precision: DEFAULT_PRECISION,
  boardMembers: [],
};

export const settingsSchema = z.strictObject({
  language: z.enum(LANGUAGES),
  paper: z.enum(['A4', 'Letter']),
  precision: z.strictObject({ digits: wholeField(0, MOST_DIGITS), mode: z.enum(['cut', 'round']) }),
  boardMembers: z.array(nameField).readonly(),
  emblem: z
    .string()
    .max(Math.ceil(MOST_EMBLEM_BYTES / 3) * 4 + 32)
    .regex(/^data:image\/(png|jpeg);base64,[\w+/]+=*$/)
    .optional(),
}) satisfies z.ZodType<ReportSettings>;
