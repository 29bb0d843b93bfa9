import { z } from 'zod';

const id = z.int().positive();
const text = z.string();

export const hashField = z.string().regex(/^[\da-f]{64}$/);
export const headSchema = z.object({ entry: z.int().nonnegative(), hash: hashField });

const seal = z.object({ name: text, fingerprint: hashField });
const sealEvent = seal.extend({ origin: z.enum(['created', 'imported']), validUntil: text });

const certified = z.object({
  id,
  title: text,
  date: text.optional(),
  authority: text.optional(),
  method: text,
  districts: id,
  seats: id,
  fingerprint: hashField,
  seal,
  appVersion: text,
  supersedes: z.object({ id, fingerprint: hashField, reason: text }).optional(),
  /** Of all else that is stored for the count. The count's own hash is its fingerprint. */
  sha256: z.object({ result: hashField, report: hashField, index: hashField }),
});

const event = <Kind extends string, Details extends z.ZodType>(
  kind: Kind,
  details: Details,
): z.ZodObject<{ kind: z.ZodLiteral<Kind>; details: Details }> => z.object({ kind: z.literal(kind), details });

/** The catalogue: nothing else is ever written to the log. */
export const eventSchema = z.discriminatedUnion('kind', [
  event('seal-made', sealEvent),
  event('seal-replaced', sealEvent.extend({ replaces: hashField })),
  event('passphrase-changed', seal),
  event('count-certified', certified),
  event('count-superseded', z.object({ id, by: id, reason: text })),
  event('report-exported', z.object({ id, file: text })),
  event('log-exported', z.object({ file: text, entries: z.int() })),
  event('backup-made', z.object({ file: text, head: headSchema })),
  event('log-restored', z.object({ file: text, setAside: text.optional() })),
]);

export type LogEvent = z.infer<typeof eventSchema>;
export type EventKind = LogEvent['kind'];
export type CertifiedDetails = z.infer<typeof certified>;
export type Head = z.infer<typeof headSchema>;

export const EVENT_KINDS: readonly EventKind[] = eventSchema.options.map((option) => option.shape.kind.value);

export type Entry = LogEvent & {
  /** Counted from 1, with no gaps. */
  readonly entry: number;
  readonly at: string;
  /** The official for a count, and the computer's user for anything else. */
  readonly actor: string;
  readonly previous: string;
  readonly hash: string;
};
