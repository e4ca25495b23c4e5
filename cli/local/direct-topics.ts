import { PublishCommand, type SNSClient } from '@aws-sdk/client-sns';
import type { Publish } from './fauxqs.js';

/** An SNS client that publishes text in the emulator's store itself. */
export function directTopics(publish: Publish, client: SNSClient): SNSClient {
  const send = async (command: object): Promise<unknown> => {
    if (!(command instanceof PublishCommand)) return client.send(command as never);
    await new Promise(setImmediate);
    const { MessageAttributes = {}, ...fields } = command.input;
    const form: Record<string, string | undefined> = { ...fields };
    for (const [index, [name, { DataType, StringValue }]] of Object.entries(MessageAttributes).entries()) {
      const entry = `MessageAttributes.entry.${index + 1}`;
      form[`${entry}.Name`] = name;
      form[`${entry}.Value.DataType`] = DataType;
      form[`${entry}.Value.StringValue`] = StringValue;
    }
    publish(form);
    return {};
  };
  return Object.create(client, { send: { value: send } });
}
