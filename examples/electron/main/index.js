import { BrowserWindow, app, protocol, session } from 'electron';
import { fileURLToPath } from 'node:url';
import { HOME, SCHEME, isAppUrl, serveFolder } from './serve-folder.js';

// A standard scheme gives the page an origin, so that it can fetch its files and draw them with WebGL.
protocol.registerSchemesAsPrivileged([
  {
    scheme: SCHEME,
    privileges: { standard: true, secure: true, supportFetchAPI: true, corsEnabled: true, stream: true },
  },
]);

function openWindow() {
  const window = new BrowserWindow({
    width: 880,
    height: 680,
    webPreferences: { contextIsolation: true, sandbox: true, nodeIntegration: false },
  });
  return window.loadURL(HOME);
}

app.on('web-contents-created', (_event, contents) => {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  for (const type of ['will-frame-navigate', 'will-redirect'])
    contents.on(type, (event) => {
      if (!isAppUrl(event.url)) event.preventDefault();
    });
});

app.on('window-all-closed', () => app.quit());

// Not a top-level await: Electron is not ready until this module has finished.
app.whenReady().then(() => {
  protocol.handle(SCHEME, serveFolder(fileURLToPath(new URL('../renderer', import.meta.url))));
  // Electron grants every permission unless it is told otherwise.
  const isAllowed = (permission) => permission === 'fullscreen';
  session.defaultSession.setPermissionCheckHandler((_contents, permission) => isAllowed(permission));
  session.defaultSession.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(isAllowed(permission)),
  );
  return openWindow();
});
