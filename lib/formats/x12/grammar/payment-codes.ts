import type { Codes } from './rules'

export const HANDLING_CODES: Codes = {
  B: 'Bank advice without detail',
  C: 'Pay, and send the remittance with the money',
  D: 'Pay, without remittance',
  E: 'Bank advice with detail',
  H: 'Notice only',
  I: 'Remittance only',
  K: 'Reimbursement to follow',
  P: 'Prenote, to test the account',
  U: 'Pay, and send the remittance separately',
  X: 'Pay, and send the remittance either way',
  Z: 'Agreed between the parties',
}

/** Methods that name the ACH format and the direction too. */
export const ACH_DEBIT_METHODS: Codes = {
  DCD: 'CCD debit to checking',
  DXD: 'CTX debit to checking',
  DZD: 'CCD+ debit to checking',
  SCD: 'CCD debit to savings',
  SXD: 'CTX debit to savings',
  SZD: 'CCD+ debit to savings',
}

export const ACH_METHODS: Codes = {
  ACH: 'ACH',
  BOP: "The bank's choice",
  DCC: 'CCD credit to checking',
  DXC: 'CTX credit to checking',
  DZC: 'CCD+ credit to checking',
  SCC: 'CCD credit to savings',
  SXC: 'CTX credit to savings',
  SZC: 'CCD+ credit to savings',
  ...ACH_DEBIT_METHODS,
}

export const WIRE_METHODS: Codes = {
  CWT: 'CHIPS wire',
  FEW: 'Repetitive Fedwire',
  FWT: 'Fedwire',
  SWT: 'SWIFT wire',
}

export const CHECK_METHODS: Codes = { CHK: 'Check', PBC: 'Business check', CBC: 'Consumer check' }

export const PAYMENT_METHODS: Codes = {
  ...ACH_METHODS,
  ...WIRE_METHODS,
  ...CHECK_METHODS,
  BKW: 'Book transfer',
  CCC: 'Credit card',
  NON: 'No payment',
  REV: 'ACH reversal',
  ZZZ: 'Agreed between the parties',
}

export const PAYMENT_FORMATS: Codes = {
  CBC: 'Consumer check',
  CCD: 'CCD',
  CCP: 'CCD+',
  CTX: 'CTX',
  IAT: 'International ACH',
  PBC: 'Business check',
  PPD: 'PPD',
  PPP: 'PPD with an addenda record',
}

export const BANK_ID_TYPES: Codes = {
  '01': 'ABA routing number',
  '02': 'SWIFT code',
  '03': 'CHIPS id',
  '04': 'Canadian branch and institution',
  ZZ: 'Agreed between the parties',
}

export const BANK_ACCOUNT_TYPES: Codes = {
  '03': 'Checking',
  ALC: 'Federal agency code',
  DA: 'Checking',
  GL: 'General ledger',
  LN: 'Loan',
  SG: 'Savings',
}

export const REFERENCE_TYPES: Codes = {
  '11': 'Account number',
  '12': 'Billing account',
  AP: 'Receivable number',
  BM: 'Bill of lading',
  BT: 'Batch',
  CK: 'Check',
  CM: 'Credit memo',
  CT: 'Contract',
  DB: "Buyer's debit memo",
  DL: "Seller's debit memo",
  DP: 'Department',
  IA: 'Vendor number',
  IK: 'Invoice',
  IT: 'Customer number',
  IV: 'Invoice',
  OI: 'Original invoice',
  PO: 'Purchase order',
  R7: 'Open item',
  ST: 'Store',
  TN: 'Transaction',
  VR: 'Vendor number',
  VV: 'Voucher',
  ZZ: 'Agreed between the parties',
}

export const PAYMENT_ACTIONS: Codes = {
  AJ: 'Adjustment',
  ER: 'Evaluated receipt',
  FL: 'Final payment',
  NS: 'Not stated',
  PA: 'Paid in advance',
  PI: 'Pays the item',
  PO: 'Paid on account',
  PP: 'Partial payment',
  PR: 'Progress payment',
}

export const DATE_TYPES: Codes = {
  '003': 'Invoiced',
  '004': 'Ordered',
  '007': 'Effective',
  '009': 'Processed',
  '011': 'Shipped',
  '020': 'Check written',
  '097': 'Created',
  '107': 'Deposited',
  '109': 'Received',
  '234': 'Settled',
  '582': 'Period',
  '814': 'Due',
}

export const PARTY_ROLES: Codes = {
  BK: 'Bank',
  BT: 'Bill to',
  BY: 'Buyer',
  O1: 'Originating bank',
  PE: 'Payee',
  PR: 'Payer',
  RB: 'Receiving bank',
  RI: 'Remit to',
  RM: 'Remitter',
  SE: 'Seller',
  SU: 'Supplier',
  VN: 'Vendor',
}

export const PARTY_ID_TYPES: Codes = {
  '1': 'DUNS number',
  '9': 'DUNS number with suffix',
  '13': 'Routing number',
  '24': 'Employer identification number',
  '34': 'Social Security number',
  '91': 'Given by the seller',
  '92': 'Given by the buyer',
  FI: 'Tax id',
  UL: 'Global location number',
}
