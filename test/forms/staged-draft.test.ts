import { expect, test } from 'vitest';
import { fingerprintOf } from '../../app/identity/fingerprint.ts';
import { parseCount, resultJson } from '../../core/index.ts';
import { recordDecision, withdrawDecision } from '../../forms/draft/decisions.ts';
import { draftFromCount } from '../../forms/draft/from-count.ts';
import { readDraft } from '../../forms/draft/read.ts';
import { draftSchema } from '../../forms/draft/schema.ts';
import { resultOf, valueOf } from '../support/counts.ts';
import { readElection, stagedEdgeCase, stagedEdgeCases, stagedElectionNames } from '../support/shared.ts';

const saved = (draft) => draftSchema.parse(JSON.parse(JSON.stringify(draft)));
const draftOf = (data) => saved(draftFromCount(valueOf(parseCount(data))));
const counted = (draft) => resultOf(readDraft(saved(draft)).count);

const COUNTS = [
  ...stagedElectionNames.map((name) => [name, readElection(name).count]),
  ...stagedEdgeCases.filter(({ expected }) => expected).map(({ count }) => [count.election.title, count]),
];

test.for(COUNTS)('%s keeps its fingerprint through a saved draft', ([, data]) => {
  expect(fingerprintOf(readDraft(draftOf(data)).count!)).toBe(fingerprintOf(valueOf(parseCount(data))));
});

test('what was typed for a system is kept, and not read, while another is chosen', () => {
  const draft = draftOf(stagedEdgeCase('levelling-surplus-returned').count);
  const { levelling } = readDraft(draft).count!.rules;
  draft.rules.system = 'overhang';
  expect(readDraft(saved(draft)).count!.rules).toMatchObject({ overhang: 'grow' });
  expect(readDraft(saved(draft)).count!.rules.levelling).toBeUndefined();
  draft.rules.system = 'levelling';
  expect(readDraft(saved(draft)).count!.rules.levelling).toEqual(levelling);
});

const TIED = stagedEdgeCases.filter(({ expected }) => expected?.tie && expected.tie.seats === 1);

test.for(TIED.map(({ count }) => [count.election.title, count]))(
  '%s is decided in a draft, and open again once its first decision is withdrawn',
  ([, data]) => {
    const draft = draftOf(data);
    const open = resultJson(counted(draft));
    const firstTied = counted(draft).stages!.findIndex(({ tie }) => tie);
    for (let result = counted(draft); result.status === 'tie'; result = counted(draft)) {
      const [{ among }] = resultJson(result).openTies!;
      recordDecision(
        draft,
        result.stages!.find(({ tie }) => tie)!,
        { winners: [among[0]], how: 'lot' },
      );
    }
    const stages = counted(draft).stages!;
    withdrawDecision(draft, stages, stages[firstTied]!);
    expect(resultJson(counted(draft))).toEqual(open);
  },
);
