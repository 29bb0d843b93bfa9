import { dialog, Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import { APP_VERSION } from '../app/identity/version.ts';
import type { Wording } from '../locales/wording.ts';
import type { MenuCommand } from './ipc-types.ts';
import { sendToPage } from './page-events.ts';

const SEPARATOR: Item = { type: 'separator' };
const IS_MAC = process.platform === 'darwin';

function showAbout(window: BrowserWindow, w: Wording, dataDir: string): void {
  const { electron, chrome, node } = process.versions;
  void dialog.showMessageBox(window, {
    title: w.t('shell:menu.about'),
    message: `Seatwise ${APP_VERSION}`,
    detail: w.t('shell:about', { electron, chrome, node, dataDir }),
    buttons: [w.t('shell:close')],
  });
}

export function installMenu(window: BrowserWindow, w: Wording, dataDir: string): void {
  const label = (key: string): string => w.t(`shell:menu.${key}`);
  const role = (name: NonNullable<Item['role']>): Item => ({ role: name, label: label(name) });
  const command = (name: MenuCommand, keys?: string): Item => ({
    id: name,
    label: label(name),
    accelerator: keys && `CmdOrCtrl+${keys}`,
    click: () => sendToPage(window, { kind: 'command', command: name }),
  });
  const about: Item = { id: 'about', label: label('about'), click: () => showAbout(window, w, dataDir) };
  const clipboard = [role('cut'), role('copy'), role('paste'), role('selectAll')];
  const file = [command('new', 'N'), command('open', 'O'), command('import', 'I'), command('save', 'S')];

  const template: Item[] = [
    ...(IS_MAC ? [{ label: 'Seatwise', submenu: [about, SEPARATOR, role('hide'), role('quit')] }] : []),
    { label: label('file'), submenu: IS_MAC ? file : [...file, SEPARATOR, role('quit')] },
    { label: label('edit'), submenu: [command('undo', 'Z'), command('redo', 'Shift+Z'), SEPARATOR, ...clipboard] },
    {
      label: label('view'),
      submenu: [
        command('home', 'Shift+H'),
        command('audit', 'Shift+A'),
        command('verify', 'Shift+R'),
        command('seal'),
        SEPARATOR,
        role('zoomIn'),
        role('zoomOut'),
        role('resetZoom'),
        role('togglefullscreen'),
      ],
    },
    ...(IS_MAC ? [] : [{ label: label('help'), submenu: [about] }]),
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  window.webContents.removeAllListeners('context-menu').on('context-menu', (_, { isEditable, selectionText }) => {
    if (isEditable || selectionText) Menu.buildFromTemplate(isEditable ? clipboard : [role('copy')]).popup({ window });
  });
}
