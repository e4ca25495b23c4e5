/** The work could not be done as asked. The message is one clear line for the user; it is never a verdict on a file. */
export class FedfileError extends Error {
  override name = 'FedfileError';
}
