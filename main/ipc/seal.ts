import { z } from 'zod';
import { chooseFile, fileSchema, saveAs } from '../dialogs.ts';
import { call } from './call.ts';

const seals = (): Promise<typeof import('../../app/seal/seal.ts')> => import('../../app/seal/seal.ts');

const newSeal = z.object({ passphrase: z.string(), replace: z.boolean() });

export const sealCalls = {
  'seal.show': call(z.null(), async (_, { dataDir }) => (await seals()).showSeal(dataDir)),
  'seal.history': call(z.null(), async (_, { dataDir }) => (await seals()).sealHistory(dataDir)),
  'seal.create': call(newSeal.extend({ name: z.string() }), async (request, { dataDir }) =>
    (await seals()).createSeal(dataDir, request),
  ),
  'seal.chooseFile': call(z.null(), (_, context) => chooseFile(context, 'pkcs12')),
  'seal.import': call(newSeal.extend({ file: fileSchema, password: z.string() }), async (request, { dataDir }) =>
    (await seals()).importSeal(dataDir, request),
  ),
  'seal.changePassphrase': call(z.object({ old: z.string(), next: z.string() }), async ({ old, next }, { dataDir }) =>
    (await seals()).changePassphrase(dataDir, old, next),
  ),
  'seal.exportCertificate': call(z.string(), (name, context) =>
    saveAs(context, 'certificate', name, async (file) => (await seals()).exportCertificate(context.dataDir, file)),
  ),
};
