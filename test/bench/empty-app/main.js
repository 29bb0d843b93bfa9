// What the launch benchmark compares with: one window of the same size, with one word in it.
import { app, BrowserWindow } from 'electron';

app.setPath('userData', process.env.SEATWISE_DATA_DIR);
void app.whenReady().then(() => new BrowserWindow({ width: 1280, height: 800 }).loadURL('data:text/html,Empty'));
