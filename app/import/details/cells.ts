import { LIMITS } from '../../../core/count/limits.ts';
import type { Place } from '../../../core/problem.ts';
import { readNumber } from '../../../forms/typed-numbers.ts';
import { answer } from '../findings.ts';
import { excerpt, isDash, kindOf } from '../sheet.ts';
import type { Table } from '../structure/table.ts';
import { yesOrNo } from '../words/detail-words.ts';
import { folded } from '../words/words.ts';

// Reads one cell of links or of constituency wins. A cell that is asked about gives none in the meantime.

export interface DetailCell {
  readonly text: string;
  readonly place: Place;
}

export function meansNone(text: string, { mapping }: Table): boolean {
  const isAbsent = mapping.noVotes?.some((absent) => folded(absent) === folded(text)) ?? false;
  return text === '' || isDash(text) || isAbsent;
}

/** What a spreadsheet shows for a formula that failed, such as `#N/A` or `#REF!`. */
const isFormulaError = (text: string): boolean => /^#(?:N\/A|[\p{Lu}/\d]+[!?]|NV|#+)$/u.test(text);

const UNCALCULATED = '=?';

export function linkIn({ text, place }: DetailCell, table: Table): string | undefined {
  const { findings } = table;
  if (meansNone(text, table)) return undefined;
  const value = excerpt(text);
  // Taken for a name, `0` or `none` would link all the lists that stand alone.
  const mayMeanNone = /^0+(?:[.,]0+)?$/.test(text) || kindOf(text) === 'mark' || yesOrNo(text) === 'no';
  if (text === UNCALCULATED) findings.ask('uncalculated', place);
  else if (mayMeanNone || isFormulaError(text)) {
    findings.ask('detail.mayMeanNoLink', place, { value }, [answer('meansNone', { noVotes: [text] }, { value })]);
  } else if (yesOrNo(text) === 'yes') findings.ask('detail.namesNoLink', place, { value });
  else return text;
  return undefined;
}

export function winsIn({ text, place }: DetailCell, table: Table): number {
  const { findings } = table;
  if (meansNone(text, table)) return 0;
  // Programs that hold an empty cell as a fraction write the other cells of its column as `2.0`.
  const whole = text.replace(/[.,]0$/, '');
  const read = readNumber(whole, 0);
  // `1.000` is far likelier to be one win with three decimals than a thousand wins.
  const isGrouped = /[.,]\d{3}$/.test(whole);
  if (read.ok && !isGrouped && Number(read.value) <= LIMITS.seatsPerDistrict) return Number(read.value);
  const value = excerpt(text);
  const mayMeanNone = !/\p{Nd}/u.test(text) && text.length <= LIMITS.nameLength && yesOrNo(text) !== 'yes';
  const answers = mayMeanNone ? [answer('meansNone', { noVotes: [text] }, { value })] : [];
  if (text === UNCALCULATED) findings.ask('uncalculated', place);
  else findings.ask('detail.notWins', place, { value, limit: LIMITS.seatsPerDistrict }, answers);
  return 0;
}
