import { z } from 'zod';

const positiveInteger = z.int().positive();
const text = z.string();

export const hashField = z.string().regex(/^[\da-f]{64}$/);
/** The number and the hash of the log's last entry, which together vouch for every entry before it. */
export const headSchema = z.object({ entry: z.int().nonnegative(), hash: hashField });

const sealName = z.object({ name: text, fingerprint: hashField });
const sealDetails = sealName.extend({ origin: z.enum(['created', 'imported']), validUntil: text });

const certifiedDetails = z.object({
  id: positiveInteger,
  title: text,
  date: text.optional(),
  authority: text.optional(),
  method: text,
  districts: positiveInteger,
  seats: positiveInteger,
  fingerprint: hashField,
  seal: sealName,
  appVersion: text,
  supersedes: z.object({ id: positiveInteger, fingerprint: hashField, reason: text }).optional(),
  /** The code of the law's preset that the rules came from. */
  preset: text.optional(),
  /** The hashes of all else that is stored for the count. The count's own hash is its fingerprint. */
  sha256: z.object({ result: hashField, report: hashField, index: hashField }),
});

const event = <Kind extends string, Details extends z.ZodType>(
  kind: Kind,
  details: Details,
): z.ZodObject<{ kind: z.ZodLiteral<Kind>; details: Details }> => z.object({ kind: z.literal(kind), details });

/** The catalogue: nothing else is ever written to the log. */
export const eventSchema = z.discriminatedUnion('kind', [
  event('seal-made', sealDetails),
  event('seal-replaced', sealDetails.extend({ replaces: hashField })),
  event('passphrase-changed', sealName),
  event('count-certified', certifiedDetails),
  event('count-superseded', z.object({ id: positiveInteger, by: positiveInteger, reason: text })),
  event('report-exported', z.object({ id: positiveInteger, file: text })),
  event('log-exported', z.object({ file: text, entries: z.int() })),
  event('backup-made', z.object({ file: text, head: headSchema })),
  event('log-restored', z.object({ file: text, setAside: text.optional() })),
]);

export type LogEvent = z.infer<typeof eventSchema>;
export type EventKind = LogEvent['kind'];
export type CertifiedDetails = z.infer<typeof certifiedDetails>;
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
