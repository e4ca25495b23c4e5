import { render } from 'preact';
import { App } from './app.js';
import '../../styles/base.css';
import '../../styles/results.css';
import '../../styles/checker.css';

const root = document.getElementById('app') as HTMLElement;
render(<App about={root.dataset.about ?? ''} />, root);
