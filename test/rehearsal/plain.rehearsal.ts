import { rehearse } from './scenes/index.js';
import { useSite } from './site.js';

rehearse(useSite({ region: 'us-east-1', context: {} }));
