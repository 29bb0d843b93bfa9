import { mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { draftSchema, type Draft } from '../../forms/draft/schema.ts';
import { ok, refuse, type Checked, type Problem } from '../../core/problem.ts';
import { errorCode, refuseFile } from '../files/file-problem.ts';
import { parseJson } from '../files/json.ts';
import { readBytes } from '../files/read.ts';
import { writeWhole } from '../files/write.ts';

// Each draft is a file of its own, apart from the log: it changes all the time, and the log never does.

const DRAFT_FORMAT = 'seatwise.draft/1';

/** A draft spells its figures as text, and may hold them twice. */
const MOST_BYTES = 256 * 2 ** 20;

export const draftIdSchema = z.uuid();

const fileSchema = z.object({ format: z.literal(DRAFT_FORMAT), savedAt: z.string(), draft: draftSchema });

export interface DraftSummary {
  readonly id: string;
  readonly title: string;
  readonly districts: number;
  readonly savedAt: string;
}

const folderOf = (dataDir: string): string => join(dataDir, 'drafts');
const fileOf = (dataDir: string, id: string): string => join(folderOf(dataDir), `${draftIdSchema.parse(id)}.json`);

let lastChange: Promise<unknown> = Promise.resolve();

/** Changes are made in the order they were asked for, so that a slow older save never overwrites a newer one. */
function inTurn(file: string, change: () => Promise<Checked<null>>): Promise<Checked<null>> {
  const done = lastChange.then(change).catch((error: unknown) => refuseFile(file, error));
  lastChange = done.catch(() => undefined);
  return done;
}

/** Resolves when every change asked for so far is on disk. */
export const draftsSettled = (): Promise<unknown> => lastChange;

export function saveDraft(dataDir: string, id: string, draft: Draft): Promise<Checked<null>> {
  const file = fileOf(dataDir, id);
  return inTurn(file, async () => {
    await mkdir(folderOf(dataDir), { recursive: true });
    return writeWhole(file, JSON.stringify({ format: DRAFT_FORMAT, savedAt: new Date().toISOString(), draft }));
  });
}

export function deleteDraft(dataDir: string, id: string): Promise<Checked<null>> {
  const file = fileOf(dataDir, id);
  return inTurn(file, () => rm(file, { force: true }).then(() => ok(null)));
}

export async function readDraftFile(dataDir: string, id: string): Promise<Checked<{ draft: Draft; savedAt: string }>> {
  await draftsSettled();
  const file = fileOf(dataDir, id);
  const bytes = await readBytes(file, MOST_BYTES);
  if (!bytes.ok) return bytes;
  const data = parseJson(bytes.value);
  const stored = data.ok ? fileSchema.safeParse(data.value).data : undefined;
  return stored ? ok(stored) : refuse('home:draftUnreadable', { file });
}

/** Newest first. A draft that cannot be read is named among the problems, and left as it is. */
export async function listDrafts(dataDir: string): Promise<{ drafts: DraftSummary[]; problems: Problem[] }> {
  await draftsSettled();
  const drafts: DraftSummary[] = [];
  const problems: Problem[] = [];
  const names = await readdir(folderOf(dataDir)).catch((error: unknown) => {
    if (errorCode(error) !== 'ENOENT') problems.push(...refuseFile(folderOf(dataDir), error).problems);
    return [];
  });
  const ids = names.filter((name) => name.endsWith('.json')).map((name) => name.slice(0, -'.json'.length));
  for (const id of ids.filter((each) => draftIdSchema.safeParse(each).success)) {
    const stored = await readDraftFile(dataDir, id);
    if (stored.ok) {
      const { draft, savedAt } = stored.value;
      drafts.push({ id, title: draft.election.title, districts: draft.districts.length, savedAt });
    } else problems.push(...stored.problems);
  }
  return { drafts: drafts.toSorted((a, b) => b.savedAt.localeCompare(a.savedAt)), problems };
}
