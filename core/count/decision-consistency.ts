import { contestantId, contestantLabel, idOf, type Id } from './names.ts';
import type { Path } from './place.ts';
import type { Report } from './report.ts';
import type { Count, Decision } from './schema.ts';
import { isCellStage, isDistrictStage } from './system.ts';

// Whether a decision has the form that its stage needs. Whether it fits a tie is seen when the tie arises.

function checkDistrictNamed(decision: Decision, path: Path, districts: ReadonlySet<Id>, report: Report): void {
  const { stage = 'district', district } = decision;
  const field = [...path, 'district'];
  if (!isDistrictStage(stage)) {
    if (district !== undefined) report('decisionHasDistrict', field, { stage });
  } else if (district === undefined) {
    report('missing', field);
  } else if (!districts.has(idOf(district))) {
    report('unknownDistrict', field, { name: district });
  }
}

function checkContestants(decision: Decision, path: Path, report: Report): void {
  const { stage = 'district' } = decision;
  const needsCells = isCellStage(stage);
  for (const field of ['winners', 'among'] as const) {
    const hasWrongForm = decision[field]?.some((name) => (typeof name === 'object') !== needsCells);
    if (hasWrongForm) report(needsCells ? 'decisionNeedsCells' : 'decisionNeedsNames', [...path, field], { stage });
  }
  const seen = new Set<Id>();
  for (const winner of decision.winners) {
    const id = contestantId(winner);
    if (seen.has(id)) report('repeated', [...path, 'winners'], { name: contestantLabel(winner) });
    seen.add(id);
  }
}

export function checkDecisions({ districts, decisions = [] }: Count, report: Report): void {
  const known = new Set(districts.map(({ name }) => idOf(name)));
  for (const [index, decision] of decisions.entries()) {
    checkDistrictNamed(decision, ['decisions', index], known, report);
    checkContestants(decision, ['decisions', index], report);
  }
}
