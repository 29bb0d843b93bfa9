import type { Rules } from '../../core/count/schema.ts';
import type { Attempt } from './answers.ts';
import { Findings } from './findings.ts';
import { proofOf } from './proof.ts';
import { readSheet, type ImportedDistrict, type SheetReading } from './read-sheet.ts';
import type { Sheet, Source } from './sheet.ts';
import { chooseSheets, isUsed } from './sheets.ts';
import type { Choices } from './structure/table.ts';

/** Each sheet that names no district is one, under the sheet's name. */
function districtsOf(readings: readonly SheetReading[], soleDistrict: string): ImportedDistrict[] {
  return readings.flatMap(({ districts, table: { sheet } }) =>
    districts.map((district) => ({
      ...district,
      name: district.name || (readings.length > 1 && sheet.name) || soleDistrict,
    })),
  );
}

export interface Reading extends Attempt {
  readonly chosen: readonly Sheet[];
  readonly readings: readonly SheetReading[];
}

/** One reading of an opened file, under one mapping. */
export function readSource(source: Source, mapping: Choices, soleDistrict: string, rules?: Rules): Reading {
  const findings = new Findings();
  const chosen = chooseSheets(source.sheets, mapping, findings);
  const hasSeveralSheets = source.sheets.filter(isUsed).length > 1;
  const readings = chosen.map((sheet) => {
    findings.sheet = hasSeveralSheets ? sheet.name : undefined;
    return readSheet(sheet, mapping, findings, source.separator, rules);
  });
  findings.sheet = undefined;
  const positions = Object.keys({ ...mapping.rows, ...mapping.columns }).filter((name) => /^#\d+$/.test(name));
  if (readings.length > 1 && positions.length > 0) findings.warn('inEverySheet', {}, { positions });
  const rows = chosen.flatMap((sheet) => sheet.rows);
  const cells = rows.reduce((sum, row) => sum + row.length, 0);
  const columns = rows.reduce((most, row) => Math.max(most, row.length), 0);
  return {
    mapping,
    findings,
    chosen,
    readings,
    size: { rows: rows.length, columns, cells },
    districts: districtsOf(readings, soleDistrict),
    proof: proofOf(readings),
  };
}
