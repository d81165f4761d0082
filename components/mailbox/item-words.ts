import type { MailboxKind } from '@/lib/core/vocabulary'

export const KIND_LABELS: Record<MailboxKind, string> = {
  remittance: 'Remittance',
  notice: 'Notice',
  acknowledgment: 'Acknowledgment',
  bank_file: 'Bank file',
  document: 'Document',
  posting_file: 'Posting file',
}

const FORMAT_LABELS: Record<string, string> = { text: 'Text', xlsx: 'Excel', 'bai-lockbox': 'BAI lockbox' }

/** `x12-820` is `X12 820`, and `csv` is `CSV`. */
export function formatLabel(format: string): string {
  return FORMAT_LABELS[format] ?? format.replace('-', ' ').toUpperCase()
}

export function sizeLabel(bytes: number): string {
  if (bytes < 1000) return `${bytes} bytes`
  return bytes < 999_950 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
}
