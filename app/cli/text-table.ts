import stringWidth from 'string-width';

export interface TextColumn {
  readonly heading: string;
  readonly align: 'left' | 'right';
}

/** Lines of a table whose columns line up in a terminal, wide scripts included. */
export function textTable(columns: readonly TextColumn[], rows: readonly (readonly string[])[]): string[] {
  const all = [columns.map(({ heading }) => heading), ...rows];
  const widths = columns.map((_, column) =>
    all.reduce((most, row) => Math.max(most, stringWidth(row[column] ?? '')), 0),
  );
  const line = (row: readonly string[]): string =>
    columns
      .map(({ align }, column) => {
        const text = row[column] ?? '';
        const padding = ' '.repeat((widths[column] ?? 0) - stringWidth(text));
        return align === 'left' ? text + padding : padding + text;
      })
      .join('  ')
      .trimEnd();
  return all.map(line).toSpliced(1, 0, line(widths.map((width) => '-'.repeat(width))));
}
