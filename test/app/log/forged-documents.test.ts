import { expect, test } from 'vitest';
import { reviewCount } from '../../../app/audit/review.ts';
import { RECORD_FORMAT } from '../../../app/certify/record.ts';
import { canonicalJson, sha256 } from '../../../app/identity/fingerprint.ts';
import { logFile, writeLog } from '../../../app/log/connection.ts';
import { insertCount } from '../../../app/log/counts.ts';
import { NO_HASH } from '../../../app/log/schema.ts';
import { desk } from '../../support/cli.ts';
import { valueOf } from '../../support/counts.ts';
import { election } from '../../support/records.ts';

test.each(['count', 'result'])(
  'a stored %s that matches its hash but is not JSON is a fault of the log',
  async (name) => {
    const { folder } = desk();
    const documents = { count: canonicalJson(election()), result: '{}', report: new Uint8Array(1), [name]: 'not JSON' };
    const certification = {
      id: 1,
      certifiedAt: '2027-05-09T21:00:00.000Z',
      appVersion: '0.1.0',
      seal: { name: 'Electoral board', fingerprint: NO_HASH },
      logHead: { entry: 0, hash: NO_HASH },
    };
    const statement = { official: 'Returning officer' };
    const record = { format: RECORD_FORMAT, fingerprint: sha256(documents.count), statement, certification, chain: [] };
    valueOf(await writeLog(logFile(folder), (db) => insertCount(db, election(), record, documents)));

    const problems = [{ code: `log:fault.document.${name}` }, { code: 'log:advice' }];
    expect(reviewCount(folder, 1)).toMatchObject({ ok: false, problems });
  },
);
