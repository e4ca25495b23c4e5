import type { IKey } from 'aws-cdk-lib/aws-kms';
import type { Profile } from '../core/engine/index.js';

export interface FedfileGatewayProps {
  /**
   * The site's profile, or the path of its JSON file. It is checked now, and deployed with its reference tables.
   * The tables' paths count from the file's folder, or from the working folder when the profile is an object.
   */
  readonly profile?: string | Profile;
  /** Who is sent every sender's mail, beside the profile's `emails`. */
  readonly emails?: readonly string[];
  /** Who is sent the alarms. By default, whoever is sent every sender's mail. */
  readonly alarmEmails?: readonly string[];
  /**
   * Your own key for the buckets, the table, the queues and the topics. By default AWS keeps the keys.
   * The policy of an imported key must already let S3 and CloudWatch use it, as `docs/security.md` shows.
   */
  readonly encryptionKey?: IKey;
  /** The least time that uploads, results and access logs are kept. By default, for ever. The ledger never expires. */
  readonly retentionDays?: number;
  /** The functions call AWS's FIPS endpoints, which only the regions of the United States and Canada have. */
  readonly fips?: boolean;
  /**
   * Protects the table against deletion, by CloudFormation too. Turn it off for a stack's first deployment alone, so
   * that a rollback can remove the table. On by default.
   */
  readonly deletionProtection?: boolean;
}
