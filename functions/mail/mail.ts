/** What a person is sent. It holds no payee data. */
export interface Mail {
  readonly submissionId: string;
  /** Whose it is, which decides who gets it. */
  readonly sender: string;
  /** One line of fewer than 100 ASCII characters. */
  readonly subject: string;
  readonly text: string;
}

/** Hands a mail on, or throws. */
export type Post = (mail: Mail) => Promise<void>;

/** The pause between two mails. SNS suspends an address at more than ten a second; this leaves room for its own jitter. */
export const MAIL_GAP_MS = 250;
