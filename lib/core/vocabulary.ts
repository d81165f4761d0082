/** The closed sets of words that the database, the API and the screens share. */

export const ORGANIZATION_KINDS = ['company', 'bank'] as const
export type OrganizationKind = (typeof ORGANIZATION_KINDS)[number]

export const ROLES = ['admin', 'clerk', 'approver', 'viewer'] as const
export type Role = (typeof ROLES)[number]

export const SIDES = ['buyer', 'seller'] as const

export const ACCOUNT_STANDINGS = ['waiting', 'accepted', 'declined'] as const
export type AccountStanding = (typeof ACCOUNT_STANDINGS)[number]

export const ACCOUNT_TYPES = ['checking', 'savings'] as const
export type AccountType = (typeof ACCOUNT_TYPES)[number]

export const ACH_FORMATS = ['CCD', 'CCD+', 'CTX'] as const
export type AchFormat = (typeof ACH_FORMATS)[number]

export const REMITTANCE_FORMATS = [
  'x12-820',
  'x12-823',
  'bai-lockbox',
  'bai2',
  'csv',
  'xlsx',
  'json',
  'pdf',
] as const
export type RemittanceFormat = (typeof REMITTANCE_FORMATS)[number]

export const AGREEMENT_STATUSES = ['proposed', 'active', 'suspended', 'ended'] as const
export type AgreementStatus = (typeof AGREEMENT_STATUSES)[number]

export const VERSION_STATUSES = ['proposed', 'accepted', 'declined', 'withdrawn'] as const
export type VersionStatus = (typeof VERSION_STATUSES)[number]

export const PARTNER_INVITATION_STATUSES = ['open', 'accepted', 'withdrawn', 'expired'] as const
export type PartnerInvitationStatus = (typeof PARTNER_INVITATION_STATUSES)[number]

export const PAYMENT_STATUSES = [
  'pending',
  'scheduled',
  'filed',
  'sent',
  'settled',
  'cancelled',
  'returned',
  'reversed',
  'advised',
  'offset',
] as const
export type PaymentStatus = (typeof PAYMENT_STATUSES)[number]

/** In the order in which one becomes a payment's `pendingReason`. */
export const HOLD_KINDS = ['approval', 'review', 'release', 'prenote'] as const
export type HoldKind = (typeof HOLD_KINDS)[number]

export const CHANNELS = ['portal', 'api', 'due_date'] as const
export type Channel = (typeof CHANNELS)[number]

/** `checking` and `draft` come before an upload from the portal is submitted. */
export const UPLOAD_STATUSES = [
  'checking',
  'draft',
  'discarded',
  'processing',
  'accepted',
  'partial',
  'rejected',
  'duplicate',
] as const
export type UploadStatus = (typeof UPLOAD_STATUSES)[number]

export const OUTCOMES = ['accepted', 'rejected', 'duplicate'] as const
export type Outcome = (typeof OUTCOMES)[number]

export const RETURN_STATUSES = ['queued', 'applied', 'dismissed'] as const

/** Of a forwarded document, by its receiver's answer. */
export const DOCUMENT_STATUSES = ['unacknowledged', 'accepted', 'rejected'] as const
export type DocumentStatus = (typeof DOCUMENT_STATUSES)[number]

export const MAILBOX_KINDS = [
  'bank_file',
  'remittance',
  'acknowledgment',
  'notice',
  'document',
  'posting_file',
] as const
export type MailboxKind = (typeof MAILBOX_KINDS)[number]

/** An item in one of these still waits for its owner. */
export const WAITING_STATUSES = ['new', 'downloaded'] as const

/** Only a bank file can be `refused`. */
export const MAILBOX_STATUSES = [...WAITING_STATUSES, 'confirmed', 'refused'] as const
export type MailboxStatus = (typeof MAILBOX_STATUSES)[number]

export const LINE_ENDINGS = ['lf', 'crlf', 'none'] as const
export type LineEnding = (typeof LINE_ENDINGS)[number]

export const DEBIT_LIST_FORMATS = ['x12-828', 'csv'] as const
export type DebitListFormat = (typeof DEBIT_LIST_FORMATS)[number]
