import { render } from 'preact';
import { App } from './app.js';
import '../../../web/styles/base.css';
import '../../../web/styles/results.css';
import './styles/reports.css';

const root = document.getElementById('app') as HTMLElement;
render(<App gateway={root.dataset.gateway ?? ''} />, root);
