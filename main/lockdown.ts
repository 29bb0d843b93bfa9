import { app, session, type Session } from 'electron';
import { PAGE_ORIGIN } from './protocol.ts';

const LOCAL = [`${PAGE_ORIGIN}/`, `blob:${PAGE_ORIGIN}/`, 'data:'];

function cutOff(target: Session): void {
  target.setSpellCheckerEnabled(false);
  // With any language left set, Chromium downloads its dictionary even though spell checking is off.
  if (process.platform !== 'darwin') target.setSpellCheckerLanguages([]);
  target.setPermissionRequestHandler((_page, _permission, answer) => answer(false));
  target.setPermissionCheckHandler(() => false);
  target.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !LOCAL.some((start) => url.startsWith(start)) }),
  );
}

/** No network, no navigation, no further windows. Must run before the app is ready. */
export function lockDown(): void {
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.commandLine.appendSwitch('no-proxy-server');
  app.commandLine.appendSwitch('disable-background-networking');
  app.on('session-created', cutOff);
  app.once('ready', () => cutOff(session.defaultSession));
  app.on('web-contents-created', (_, page) => {
    page.on('will-navigate', (event) => event.preventDefault());
    page.on('will-frame-navigate', (event) => event.preventDefault());
    page.on('will-attach-webview', (event) => event.preventDefault());
    page.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}
