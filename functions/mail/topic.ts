import { setTimeout as sleep } from 'node:timers/promises';
import { PublishCommand } from '@aws-sdk/client-sns';
import { printable } from '../../core/values/index.js';
import type { Gateway } from '../gateway.js';
import { sendable } from '../notices/publish.js';
import { MAIL_GAP_MS, type Post } from './mail.js';

/** The pause comes before each mail, so the pace holds whichever instance sent the last, and even if that one crashed. */
export function topicPost({ clients, names }: Gateway, pause: (ms: number) => Promise<unknown> = sleep): Post {
  return async ({ sender, subject, text }) => {
    await pause(MAIL_GAP_MS);
    await clients.sns.send(
      new PublishCommand({
        TopicArn: names.mailTopic,
        Subject: subject,
        Message: sendable(text),
        MessageAttributes: { sender: { DataType: 'String', StringValue: sendable(printable(sender)) } },
      }),
    );
  };
}
