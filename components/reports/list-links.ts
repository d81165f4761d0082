import { hrefWith } from '@/components/ui/href'

export const OVERDUE_INVOICES_HREF = '/invoices?status=overdue'

export function openInvoicesHref(customer?: { id: string }): string {
  return hrefWith('/invoices', { status: 'open', counterparty: customer?.id })
}
