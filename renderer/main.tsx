import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import './shell/no-eval.ts';
import { createRoot } from 'react-dom/client';
import { api } from './shell/api.ts';
import { App } from './shell/App.tsx';

const root = document.querySelector('#root');
if (root) void api('app.start', null).then((preferences) => createRoot(root).render(<App initial={preferences} />));
