export { entryBytes, type HistoryEvent } from '../../formats/farm-kit/history/events.js';
export { History, type PastPayment, type Program } from '../../formats/farm-kit/history/history.js';
export { type Filter, type HistoryLine, inDateOrder, linesOf } from '../../formats/farm-kit/history/listing.js';
export { cancel, markSent, type Reissue, reissue, type Selection } from '../../formats/farm-kit/history/office.js';
export { paymentsCsv } from '../../formats/farm-kit/payments.js';
export { programs } from './programs.js';
