import type { Field, InvoiceField, PaymentField } from '@/lib/core/sheet-columns'

export const FIELD_LABELS: Record<Field, string> = {
  payee: 'Payee',
  customer: 'Customer',
  invoice: 'Invoice',
  amount: 'Amount',
  reference: 'Reference',
  payDate: 'Pay date',
  gross: 'Gross',
  discount: 'Discount',
  deduction: 'Deduction',
  reason: 'Reason',
  memo: 'Memo',
  invoiceDate: 'Invoice date',
  dueDate: 'Due date',
  purchaseOrder: 'PO',
  terms: 'Terms',
}

/** In the order that the screen asks. */
export const FIELD_HINTS: Record<PaymentField, string> = {
  payee: 'The supplier’s name, or your code for it.',
  customer: 'The customer’s name, or your code for it.',
  invoice: 'The invoice or credit memo number.',
  amount: 'What is paid, after discounts and deductions.',
  reference: 'Your number for the payment.',
  payDate: 'When the money should move.',
  gross: 'The invoice’s full amount.',
  discount: 'Taken for paying early.',
  deduction: 'Anything else taken off.',
  reason: 'Why it was taken off.',
  memo: 'A note that goes with the line.',
}

export const INVOICE_HINTS: Record<InvoiceField, string> = {
  customer: FIELD_HINTS.customer,
  invoice: FIELD_HINTS.invoice,
  amount: 'The full amount. Negative for a credit memo.',
  invoiceDate: 'When it was issued.',
  dueDate: 'Otherwise it follows from the terms.',
  purchaseOrder: 'The customer’s purchase order.',
  terms: 'Such as 2/10 net 30. Otherwise the agreement’s.',
}
