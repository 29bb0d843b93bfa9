import { z } from 'zod';
import { readAsDraft, readCountFile, writeCountFile } from '../../app/files/count-file.ts';
import { deleteDraft, draftIdSchema, listDrafts, readDraftFile, saveDraft } from '../../app/workspace/drafts.ts';
import { parseCount } from '../../core/count/parse.ts';
import { draftSchema } from '../../forms/draft/schema.ts';
import { chooseFile, fileSchema, saveAs } from '../dialogs.ts';
import { call } from './call.ts';

export const draftCalls = {
  'drafts.list': call(z.null(), (_, { dataDir }) => listDrafts(dataDir)),
  'drafts.read': call(draftIdSchema, (id, { dataDir }) => readDraftFile(dataDir, id)),
  'drafts.delete': call(draftIdSchema, (id, { dataDir }) => deleteDraft(dataDir, id)),
  'drafts.save': call(z.object({ id: draftIdSchema, draft: draftSchema }), ({ id, draft }, { dataDir }) =>
    saveDraft(dataDir, id, draft),
  ),

  'examples.list': call(z.null(), async () => (await import('../../app/workspace/examples.ts')).exampleCounts()),

  'countFile.choose': call(z.null(), (_, context) => chooseFile(context, 'count')),
  'countFile.read': call(fileSchema, readCountFile),
  'countFile.open': call(fileSchema, readAsDraft),
  'countFile.save': call(z.unknown(), (data, context) => {
    const count = parseCount(data);
    if (!count.ok) return count;
    return saveAs(context, 'count', count.value.election.title, (file) => writeCountFile(file, count.value));
  }),
};
