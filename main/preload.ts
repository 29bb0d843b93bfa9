import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge, PageEvent } from './ipc-types.ts';

const bridge: Bridge = {
  call: (name, input, job) => ipcRenderer.invoke('call', { name, input, job }),
  cancel: (job) => ipcRenderer.send('cancel', job),
  async acceptDrop(file) {
    const path = webUtils.getPathForFile(file);
    return path === '' ? null : ipcRenderer.invoke('dropped', path);
  },
  listen: (listener) => void ipcRenderer.on('event', (_, event: PageEvent) => listener(event)),
};

contextBridge.exposeInMainWorld('seatwise', bridge);
