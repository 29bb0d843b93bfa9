import type { Content } from 'pdfmake/interfaces';
import type { District, Rules } from '../../core/count/schema.ts';
import { rulesOfContest } from '../../core/result/stage-claims.ts';
import { isContest, type ContestStage, type StageResult } from '../../core/result/stages.ts';
import { figuresOfStage, type Figures } from '../../display/figures.ts';
import { contestToShow, stageGroups } from '../../display/stages.ts';
import { stageExplanation } from '../../locales/phrases/stages/explanation.ts';
import { isShownAsGrid } from '../../locales/phrases/stages/grid.ts';
import { contestantsText, kindName, stageTitle, subjectOf } from '../../locales/phrases/stages/names.ts';
import { outcomeTable } from '../../locales/phrases/stages/outcome.ts';
import { roundTeller, stageTieSentences } from '../../locales/phrases/stages/rounds.ts';
import type { Wording } from '../../locales/wording.ts';
import type { Sheet } from '../page/sheet.ts';
import { figure, SHORT_TABLE, table, words } from '../page/table.ts';
import { footnote, heading, needRoom, paragraph, subheading } from '../page/text.ts';
import { contestWorking } from './contest.ts';
import type { Entry } from './contents.ts';
import { MOST_ROWS, type Detail } from './detail.ts';
import { gridTables } from './grid.ts';

// The working of a count in several stages, in the order in which they were counted.

interface StagesView {
  readonly rules: Rules;
  /** The district whose own stages these are, if they are one's own. */
  readonly written?: District;
  readonly detail: Detail;
  readonly sheet: Sheet;
}

/** Enough for a stage's title, its sentences and the first rows of its table. */
const ROOM_FOR_STAGE = 130;

/** A paragraph for each of a stage's ties: how it arose and how it was settled. */
export const stageTieTexts = (stage: StageResult, w: Wording): string[] =>
  stage.ties.map((tie) => stageTieSentences(stage, tie, w).join(w.t('language:betweenSentences')));

function firstOf(texts: readonly string[], most: number, { w }: Sheet): Content[] {
  const count = texts.length - most;
  const more = count > 0 ? [footnote(w.t('report:moreInAttachment', { count }))] : [];
  return [...texts.slice(0, most).map(paragraph), ...more];
}

function outcome(stage: StageResult, figures: Figures, { rules, written, sheet }: StagesView): Content[] {
  const { columns, rows, total } = outcomeTable({ stage, rules, figures, written, omitsSeatless: true }, sheet.w);
  if (rows.length === 0) return [];
  if (rows.length > MOST_ROWS) return [footnote(sheet.w.t('stages:report.tooLarge'))];
  const shown = columns.map(({ heading: text, align }) => (align === 'left' ? words(text) : figure(text)));
  return [table({ columns: shown, rows, total, leadRows: SHORT_TABLE }, sheet.width)];
}

function contestTables(
  stage: ContestStage,
  figures: Figures,
  { rules, written, detail, sheet }: StagesView,
): Content[] {
  const { w } = sheet;
  const contest = contestToShow(stage);
  // With one contestant there is nothing to compare.
  if (contest.lists.filter(({ standing }) => standing === 'qualified').length < 2) return [];
  const shortNames = new Map(written?.lists.map(({ name, shortName }) => [name, shortName]));
  const names = contest.lists.map(({ name }) => ({ name, shortName: shortNames.get(name) }));
  const subject = subjectOf(stage, w) || kindName(stage.kind, w);
  const view = { contest, names, subject, rules: rulesOfContest(stage, rules), detail, sheet };
  if (stage.list === undefined || stage.rounds.length === 0) return contestWorking(view);
  const lastRound = roundTeller(stage, rules, figures, w)(stage.rounds.length - 1);
  return contestWorking({ ...view, heading: w.t('allocation:column.district'), lastRound });
}

function roundParagraphs(stage: StageResult, figures: Figures, { rules, detail, sheet }: StagesView): Content[] {
  const sentenceOn = roundTeller(stage, rules, figures, sheet.w);
  const skipped = Math.max(0, stage.rounds.length - detail.mostRounds);
  const sentences = stage.rounds.slice(skipped).map((_, offset) => paragraph(sentenceOn(skipped + offset)));
  return skipped > 0 ? [footnote(sheet.w.t('report:order.abridged', { count: skipped })), ...sentences] : sentences;
}

function stageWorking(stage: StageResult, view: StagesView): Content[] {
  const { rules, detail, sheet } = view;
  const { w } = sheet;
  const figures = figuresOfStage(stage, rules, sheet.settings.precision);
  return [
    paragraph(stageExplanation(stage, rules, w).join(w.t('language:betweenSentences'))),
    ...(isShownAsGrid(stage) ? gridTables(stage, rules, figures, sheet) : outcome(stage, figures, view)),
    ...firstOf(stageTieTexts(stage, w), detail.mostRounds, sheet),
    ...(isContest(stage) ? contestTables(stage, figures, view) : roundParagraphs(stage, figures, view)),
  ];
}

/** Each stage under its own title. */
export function stagesWorking(stages: readonly StageResult[], view: StagesView): Content[] {
  const { w } = view.sheet;
  return stages.flatMap((stage) => [
    needRoom(ROOM_FOR_STAGE),
    ...subheading(stageTitle(stage, w)),
    ...stageWorking(stage, view),
  ]);
}

/** The districts' strongest lists need one row each, and not a table each. */
function winnersTable(stages: readonly StageResult[], { sheet }: StagesView): Content[] {
  const { w, width } = sheet;
  const rows = stages.map((stage) => {
    const winners = [...stage.after.keys()].filter((list) => stage.after[list] === 1);
    return [stage.district ?? '', contestantsText(stage, winners, w).join(w.t('language:comma'))];
  });
  const ties = stages.flatMap((stage) =>
    stageTieTexts(stage, w).map((title) => w.t('report:caption', { district: stage.district ?? '', title })),
  );
  const columns = [words(w.t('allocation:column.district')), words(w.t('stages:column.winners'))];
  return [paragraph(w.t('stages:how.winner')), table({ columns, rows }, width), ...ties.map(paragraph)];
}

export const stageEntries = (across: readonly StageResult[], w: Wording): Entry[] =>
  stageGroups(across).map(({ kind }) => ({ id: `stage-${kind}`, title: kindName(kind, w) }));

/** A section for each kind of stage across districts. */
export function acrossSections(across: readonly StageResult[], view: StagesView): Content[] {
  const { detail, sheet } = view;
  return stageGroups(across).flatMap(({ kind, stages }) => {
    const title = heading(kindName(kind, sheet.w), sheet, `stage-${kind}`);
    if (kind === 'winner') return [...title, ...winnersTable(stages, view)];
    const isByList = stages.some(({ list }) => list !== undefined);
    if (!isByList) return [...title, ...stages.flatMap((stage) => stageWorking(stage, view))];
    return [
      ...title,
      ...(detail.sections ? stagesWorking(stages, view) : [footnote(sheet.w.t('stages:report.tooLarge'))]),
    ];
  });
}
