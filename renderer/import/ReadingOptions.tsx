import type { ReactNode } from 'react';
import { LAYOUTS, SEPARATORS, type Mapping } from '../../forms/mapping.ts';
import { useWording } from '../shell/context.ts';
import { CheckField, SelectField } from '../ui/Field.tsx';
import { recut, type Imported } from './import-state.ts';

const ENCODINGS = [
  ...[1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257].map((page) => `windows-${page}`),
  ...'iso-8859-2 iso-8859-15 macintosh cp850 cp852 cp866 koi8-r Shift_JIS Big5 GB18030 EUC-KR'.split(' '),
];
const SEPARATOR_NAMES = { tab: 'tab', ';': 'semicolon', '|': 'bar', spaces: 'spaces', ',': 'comma' } as const;

/** How far down the header can be put. */
const HEADER_ROWS = 40;

interface Props {
  /** Absent if the file could not be opened, which another encoding or separator may mend. */
  readonly imported: Imported | undefined;
  readonly mapping: Mapping;
  readonly onChange: (mapping: Mapping) => void;
}

function SheetChoice({ imported, mapping, onChange }: Props): ReactNode {
  const { t } = useWording();
  const sheets = imported?.sheets ?? [];
  if (sheets.length < 2) return null;
  const read = sheets.filter((sheet) => sheet.read).map(({ name }) => name);
  function toggle(name: string, on: boolean): void {
    const names = on ? [...read, name] : read.filter((other) => other !== name);
    onChange({ ...mapping, seats: undefined, sheets: names.length > 0 ? names : undefined });
  }
  return (
    <details className="import-sheets">
      <summary>{t('import:screen.sheets', { read: read.length, all: sheets.length })}</summary>
      <div className="actions">
        {sheets.map(({ name, hidden, read: isRead }) => (
          <CheckField
            key={name}
            label={hidden ? t('import:screen.hiddenSheet', { name }) : name}
            value={isRead}
            onChange={(on) => toggle(name, on)}
          />
        ))}
      </div>
    </details>
  );
}

function CutOptions({ imported, mapping, onChange }: Props): ReactNode {
  const { t } = useWording();
  const preview = imported?.preview;
  if (!preview) return null;
  const [only] = mapping.only ?? [];
  const places = [...new Set([...(mapping.only ?? []), ...preview.places])];
  const headerRows = Array.from({ length: Math.max(HEADER_ROWS, preview.headerRow) + 1 }, (_, row) => row);
  return (
    <>
      <SelectField
        label={t('import:screen.layout')}
        value={preview.layout}
        options={LAYOUTS.map((layout) => [layout, t(`import:layout.${layout}`)])}
        onChange={(layout) => onChange(recut(mapping, { layout }))}
      />
      <SelectField
        label={t('import:screen.header')}
        value={preview.headerRow}
        options={headerRows.map((row) => [
          row,
          row === 0 ? t('import:screen.noHeader') : t('import:screen.headerEnds', { row }),
        ])}
        onChange={(headerRow) => onChange(recut(mapping, { headerRow, layout: undefined }))}
      />
      {(preview.places.length > 1 || only !== undefined) && (
        <SelectField
          label={t('import:screen.only')}
          value={only}
          options={[
            [undefined, t('import:screen.allDistricts')],
            ...places.map((name) => [name, t('import:screen.onlyOne', { name })] as const),
          ]}
          onChange={(name) => onChange({ ...mapping, seats: undefined, only: name === undefined ? undefined : [name] })}
        />
      )}
    </>
  );
}

function TextOptions({ imported, mapping, onChange }: Props): ReactNode {
  const { t } = useWording();
  const encoding = imported?.encoding ?? mapping.encoding;
  const isOpen = imported ? encoding !== undefined && !encoding.startsWith('utf') : true;
  const encodings = [...new Set([encoding, ...ENCODINGS])];
  return (
    <>
      {imported?.separator && (
        <SelectField
          label={t('import:screen.separator')}
          value={imported.separator}
          options={SEPARATORS.map((each) => [each, t(`import:screen.separators.${SEPARATOR_NAMES[each]}`)])}
          onChange={(separator) => onChange(recut(mapping, { separator, layout: undefined, headerRow: undefined }))}
        />
      )}
      {isOpen && (
        <SelectField
          label={t('import:screen.encoding')}
          value={encoding}
          options={encodings.map((each) => [each, each ?? t('import:screen.automatic')])}
          onChange={(chosen) => onChange({ ...mapping, encoding: chosen })}
        />
      )}
    </>
  );
}

/** How the file is cut into a table. Each shows what was worked out until the official chooses otherwise. */
export function ReadingOptions(props: Props): ReactNode {
  const { t } = useWording();
  const { imported, mapping, onChange } = props;
  const omitsZeros = imported?.warnings.some(({ code }) => code === 'import:zerosOmitted');
  const hasRepeats = imported?.questions.some(({ problem }) => problem.code === 'import:repeated');
  return (
    <>
      <div className="import-options">
        <CutOptions {...props} />
        <TextOptions {...props} />
        {(omitsZeros || mapping.zeros) && (
          <CheckField
            label={t('import:screen.keepZeros')}
            value={mapping.zeros === 'keep'}
            onChange={(keep) => onChange({ ...mapping, zeros: keep ? 'keep' : 'omit' })}
          />
        )}
        {(hasRepeats || mapping.repeats) && (
          <CheckField
            label={t('import:screen.addRepeats')}
            value={mapping.repeats === 'add'}
            onChange={(add) => onChange({ ...mapping, repeats: add ? 'add' : undefined })}
          />
        )}
      </div>
      <SheetChoice {...props} />
    </>
  );
}
