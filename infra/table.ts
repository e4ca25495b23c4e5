import { RemovalPolicy } from 'aws-cdk-lib';
import { AttributeType, BillingMode, Table, TableEncryption } from 'aws-cdk-lib/aws-dynamodb';
import type { IKey } from 'aws-cdk-lib/aws-kms';
import type { Construct } from 'constructs';
import { TABLE } from '../functions/resources.js';
import { fixedName } from './described.js';

const keysOf = (spec: { readonly partitionKey: string; readonly sortKey: string }) => ({
  partitionKey: { name: spec.partitionKey, type: AttributeType.STRING },
  sortKey: { name: spec.sortKey, type: AttributeType.STRING },
});

export function createTable(scope: Construct, key: IKey | undefined, deletionProtection = true): Table {
  const table = new Table(scope, 'Table', {
    ...keysOf(TABLE),
    tableName: fixedName(scope, TABLE),
    billingMode: BillingMode.PAY_PER_REQUEST,
    encryption: key ? TableEncryption.CUSTOMER_MANAGED : TableEncryption.AWS_MANAGED,
    encryptionKey: key,
    pointInTimeRecoverySpecification: { pointInTimeRecoveryEnabled: true },
    timeToLiveAttribute: TABLE.expiry,
    deletionProtection,
    removalPolicy: RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE,
  });
  for (const index of TABLE.indexes) table.addGlobalSecondaryIndex({ indexName: index.name, ...keysOf(index) });
  return table;
}
