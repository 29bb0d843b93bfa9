import type { Command } from 'commander';
import { rulesInWords } from '../../../locales/phrases/rules.ts';
import { readCountFile } from '../../files/count-file.ts';
import { dataFolder } from '../../files/data-folder.ts';
import { deletePreset, findPreset, listPresets, savePreset } from '../../presets/presets.ts';
import type { Terminal } from '../terminal.ts';
import { textTable } from '../text-table.ts';

async function list(dataDir: string, terminal: Terminal): Promise<void> {
  const { w } = terminal;
  const { presets, problems } = await listPresets(dataDir, w);
  const columns = ['id', 'title'].map((key) => ({ heading: w.t(`presets:command.${key}`), align: 'left' as const }));
  const rows = presets.map(({ id, name, own }) => [id, own ? w.t('presets:own') : name]);
  terminal.print(...textTable(columns, rows), '', w.t('presets:confirm'));
  terminal.warn(problems);
}

async function explain(dataDir: string, id: string, terminal: Terminal): Promise<void> {
  const { w } = terminal;
  const preset = await findPreset(dataDir, id, w);
  if (!preset.ok) return terminal.fail(preset.problems);
  const { name, rules, about } = preset.value;
  terminal.print(name, '', ...rulesInWords({ rules }, w), '', ...about, '', w.t('presets:confirm'));
}

async function save(
  dataDir: string,
  name: string,
  file: string,
  covers: string | undefined,
  terminal: Terminal,
): Promise<void> {
  const count = await readCountFile(file);
  const saved = count.ok ? await savePreset(dataDir, { name, covers, rules: count.value.rules }, terminal.w) : count;
  if (saved.ok) terminal.print(terminal.w.t('presets:command.saved', { name }));
  else terminal.fail(saved.problems);
}

async function remove(dataDir: string, name: string, terminal: Terminal): Promise<void> {
  const deleted = await deletePreset(dataDir, name);
  if (deleted.ok) terminal.print(terminal.w.t('presets:command.deleted', { name }));
  else terminal.fail(deleted.problems);
}

export function addPresets(program: Command, terminal: Terminal): void {
  const { w } = terminal;
  const dataDir = (): string => dataFolder(program.opts()['dataDir']);
  const presets = program
    .command('presets')
    .description(w.t('presets:command.summary'))
    .argument('[name]', w.t('presets:command.name'))
    .action((name?: string) => (name === undefined ? list(dataDir(), terminal) : explain(dataDir(), name, terminal)));
  presets
    .command('save')
    .description(w.t('presets:command.save'))
    .argument('<name>', w.t('presets:command.saveName'))
    .argument('<file>', w.t('presets:command.saveFile'))
    .option('--covers <text>', w.t('presets:command.covers'))
    .action((name: string, file: string, { covers }: { covers?: string }) =>
      save(dataDir(), name, file, covers, terminal),
    );
  presets
    .command('delete <name>')
    .description(w.t('presets:command.delete'))
    .action((name: string) => remove(dataDir(), name, terminal));
}
