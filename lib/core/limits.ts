const MIB = 1024 * 1024

/** Every limit that a user can run into. Each has a row in docs/limits.md. */
export const LIMITS = {
  uploadBytes: 256 * MIB,
  jsonBodyBytes: 32 * MIB,
  /** Several times the size of the real FedACH directory. */
  directoryBytes: 16 * MIB,
  /** All that is read of an xlsx workbook, once unzipped. */
  unzippedBytes: 256 * MIB,
  workbookSheets: 200,
  tableColumns: 1000,
  tableRowBytes: MIB,
  /** The headers must be among this many rows that are not empty. */
  headerSearchRows: 50,
  x12SegmentChars: 10_000,
  baiRecordChars: 10_000,
  /** A record, and any blanks that a transfer padded it with. */
  fixedWidthLineChars: 1000,
  linesPerPayment: 100_000,
  adjustmentsPerLine: 1000,
  /** In one upload or one request. They are all judged before any is stored. */
  invoicesPerLoad: 100_000,
  problemsReported: 1000,
  /** The ten digits of an ACH entry's amount. */
  entryCents: 9_999_999_999,
  /** Small enough that the most lines of a payment, all this large, still sum exactly in a double. */
  lineCents: 90_000_000_000,
  /** TRN02 and RMR02 in X12 004010, where a reference and an invoice number must fit whole. */
  referenceChars: 30,
  invoiceChars: 30,
  /** NTE02. Longer text is shortened. */
  memoChars: 80,
  nameChars: 120,
  refusalReasonChars: 500,
  disputeNoteChars: 500,
  /** How far ahead a payment may be dated. */
  warehouseDays: 366,
  /** A date further past than this waits for review. */
  staleDateDays: 30,
  /** For this long, an identical payment with no reference is a duplicate. */
  unreferencedRepeatDays: 7,
  /** Banking days after its date on which a listed debit may still arrive. */
  debitWindowDays: 3,
  /** A forwarded document with no answer after this long is overdue. */
  acknowledgmentHours: 48,
  /** For this long a document in trouble shows on the home page, and a second answer can replace the first. */
  documentFollowDays: 14,
  pageSize: 500,
  /** A workbook and a PDF are made in memory. Larger remittance is delivered as an 820. */
  remittanceSheetRows: 50_000,
  remittancePdfRows: 10_000,
  /** In one zip, or one confirmation of many. */
  itemsPerPickUp: 500,
  returnsPerFile: 100_000,
  receiptsPerFile: 100_000,
  /** Nacha allows a returned debit this many retries, within so many days of its first settlement date. */
  retries: 2,
  retryDays: 180,
  returnNoteChars: 500,
  /** A vendor or customer code. */
  partnerCodeChars: 30,
  /** Banking days of notice that an agreement may ask for. */
  noticeDays: 30,
  /** Payment terms: the days until due, the extra days, and the rungs of a ladder of discounts. */
  netDays: 366,
  extraDays: 30,
  discountSteps: 5,
  /** The most invoices that are ticked into one payment. */
  invoicesTicked: 200,
  /** The least notice of a debit that was authorized by telephone. */
  telephoneNoticeDays: 1,
  /** The most that one confirmation approves, releases or cancels, and the most in one of its transactions. */
  paymentsPerBulkAct: 100_000,
  paymentsPerActBatch: 2000,
  partnerInvitationDays: 30,
  /** One file of partners to invite. */
  partnerFileRows: 2000,
  partnerFileBytes: 900 * 1024,
  /** Why an agreement was declined, suspended or ended. */
  agreementReasonChars: 200,
  /** A file dropped in only to be inspected: how long it is kept, and how many of one person's are. */
  droppedFileHours: 23,
  droppedFilesKept: 5,
  passwordMinChars: 12,
  passwordMaxChars: 256,
  signInHours: 12,
  setupLinkHours: 24,
  passwordLinkHours: 72,
  invitationDays: 7,
  pendingInvitations: 200,
  accountsPerCompany: 50,
  /** The twelve digits of a bank file's totals. */
  originatorLimitCents: 999_999_999_999,
  /** Why a bank suspended an Originator. */
  originatorReasonChars: 200,
} as const
