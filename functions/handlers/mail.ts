import { mailHandler } from '../mail/handler.js';
import { topicPost } from '../mail/topic.js';
import { deployed } from '../pipeline/environment.js';

export const handler = deployed((services) => mailHandler(services, topicPost(services.gateway)));
