import { describe, expect, test } from 'vitest';
import { desk } from '../../support/cli.ts';
import { read, stopOf, workbook } from '../../support/tables.ts';
import { partsOf, zipOf } from '../../support/zip.ts';

const ROWS = [
  ['Party', 'Votes'],
  ['Red', 1200],
  ['Blue', 845],
];
const CLEAN = 'Red=1200 Blue=845';
const MEGABYTE = 2 ** 20;

describe.each(['xlsx', 'ods'] as const)('an %s archive', (type) => {
  const parts = partsOf(workbook(type, { Votes: ROWS }));
  const renamed = (rename: (name: string) => string) =>
    zipOf(Array.from(parts, ([name, content]) => [rename(name), content] as const));
  const followedBy = (zip: Buffer, tail: string) => Buffer.concat([zip, Buffer.from(tail)]);

  test.each<[string, () => Buffer]>([
    ['stored entries', () => zipOf(parts, { stored: true })],
    ['data descriptors', () => zipOf(parts, { descriptors: true })],
    ['Zip64 records', () => zipOf(parts, { zip64: true })],
    ['a comment', () => zipOf(parts, { comment: 'Final results' })],
    ['a comment that was cut short', () => zipOf(parts, { comment: 'Final results' }).subarray(0, -4)],
    ['a line end after it', () => followedBy(zipOf(parts), '\r\n')],
    ['a long page after its comment', () => followedBy(zipOf(parts, { comment: 'Final' }), '<p>'.repeat(40_000))],
    ['bytes after its Zip64 records', () => followedBy(zipOf(parts, { zip64: true }), '\0\0\0')],
    ['backslashes in its names', () => renamed((name) => name.replaceAll('/', '\\'))],
    ['sizes that are wrong', () => zipOf(parts, { claimedSize: 1 })],
    ['a name that leads out of it', () => zipOf([...parts, ['../notes.txt', Buffer.from('x')]])],
    ['a name that starts with a slash', () => zipOf([...parts, ['/notes.txt', Buffer.from('x')]])],
    ['entries for folders', () => zipOf([['docs/', Buffer.alloc(0)], ...parts])],
  ])('opens with %s', async (_, zip) => expect(await read(zip())).toBe(CLEAN));

  test('is refused as damaged wherever it is cut', async () => {
    const zip = zipOf(parts);
    for (let length = zip.length - 1; length > 4; length -= 97) {
      expect(await stopOf(zip.subarray(0, length))).toContain('damaged');
    }
  });

  test('is refused as damaged when a vote no longer fits the checksum', async () => {
    const zip = zipOf(parts, { stored: true, zip64: true });
    zip.write('1300', zip.indexOf('1200'));
    expect(await stopOf(zip)).toContain('damaged');
  });

  test.each([{ claimedSize: 10 }, { zip64: true }, { stored: true }])(
    'is held to the limit by the sum of its parts (%o)',
    async (style) => {
      const padded = (megabytes: number) => {
        const padding = Buffer.alloc(megabytes * MEGABYTE);
        return zipOf([...parts, ['media/a.png', padding], ['media/b.png', padding]], style);
      };
      expect(await read(padded(24))).toBe(CLEAN);
      expect(await stopOf(padded(25))).toContain('limit of 50 MB');
    },
  );
});

test('the built command line unpacks a workbook', () => {
  const here = desk();
  const zip = zipOf(partsOf(workbook('xlsx', { Votes: ROWS })), { zip64: true, descriptors: true });
  const { status, stderr } = here.run(['import', here.write('votes.xlsx', zip), '--out', 'count.json']);
  expect(stderr).toContain('List votes: 2,045');
  expect(status).toBe(0);
});
