import type { District, Rules } from '../../core/count/schema.ts';
import type { StageResult } from '../../core/result/stages.ts';
import { figuresOfStage } from '../../display/figures.ts';
import { stageExplanation } from '../../locales/phrases/stages/explanation.ts';
import { gridText, isShownAsGrid, type GridCell, type GridText } from '../../locales/phrases/stages/grid.ts';
import { stageTitle } from '../../locales/phrases/stages/names.ts';
import { outcomeTable } from '../../locales/phrases/stages/outcome.ts';
import { roundTeller, stageTieSentences } from '../../locales/phrases/stages/rounds.ts';
import type { Wording } from '../../locales/wording.ts';
import { textTable, type TextColumn } from './text-table.ts';

function cellText(cell: GridCell | null): string {
  if (!cell) return '';
  const parts = [cell.isTied ? '?' : '', cell.mark && `[${cell.mark}]`, cell.votes && `${cell.votes} →`, cell.figure];
  return parts.filter((part) => part !== '').join(' ');
}

function gridLines({ districts, lists, cellAt, divisorHeading, key }: GridText, w: Wording): string[] {
  const columns: TextColumn[] = [
    { heading: w.t('allocation:column.district'), align: 'left' },
    ...lists.map(({ name }): TextColumn => ({ heading: name, align: 'right' })),
    { heading: divisorHeading ?? '', align: 'right' },
  ];
  const rows = districts.map(({ name, divisor }, row) => [
    name,
    ...lists.map((_, list) => cellText(cellAt(row, list))),
    divisor,
  ]);
  const listDivisors = lists.map(({ divisor }) => divisor);
  if (listDivisors.some((divisor) => divisor !== ''))
    rows.push([w.t('stages:column.listDivisor'), ...listDivisors, '']);
  return [key, ...textTable(columns, rows)];
}

interface Options {
  readonly rules: Rules;
  readonly written?: District;
  /** Without it, a stage shows only its ties. */
  readonly withRounds: boolean;
}

export function stageText(stage: StageResult, { rules, written, withRounds }: Options, w: Wording): string[] {
  const ties = stage.ties.flatMap((tie) => stageTieSentences(stage, tie, w));
  if (!withRounds) return ties.length > 0 ? ['', stageTitle(stage, w), ...ties] : [];

  const figures = figuresOfStage(stage, rules);
  const sentenceOn = roundTeller(stage, rules, figures, w);
  function table(): string[] {
    if (isShownAsGrid(stage)) return gridLines(gridText(stage, rules, figures, w), w);
    const { columns, rows } = outcomeTable({ stage, rules, figures, written }, w);
    return textTable(columns, rows);
  }
  const rounds = stage.rounds.map((_, index) => sentenceOn(index));
  return ['', stageTitle(stage, w), ...stageExplanation(stage, rules, w), ...table(), ...rounds, ...ties];
}
