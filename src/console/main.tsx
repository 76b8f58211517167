import '@fontsource-variable/inter/wght.css';
import { createRoot } from 'react-dom/client';
import { App } from './app.js';
import { refreshSession } from './service/session.js';
import './styles/base.css';
import './styles/controls.css';
import './styles/panels.css';
import './styles/shell.css';
import './styles/channels.css';
import './styles/boards.css';
import './styles/desk.css';
import './styles/log.css';
import './styles/alarms.css';
import './styles/mayday.css';
import './styles/reports.css';

const RETRY_MS = 2000;

const root = createRoot(document.getElementById('root')!);

/** Draws nothing until the service first answers or fails, so that the sign-in page does not flash by. */
function start(): void {
  void refreshSession()
    .catch(() => setTimeout(start, RETRY_MS))
    .finally(() => root.render(<App />));
}

start();
