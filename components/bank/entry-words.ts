import type { FileEntry } from '@/lib/origination/list-file-entries'

const KIND_LABELS: Record<FileEntry['kind'], string | undefined> = {
  original: undefined,
  retry: 'Retry',
  reversal: 'Reversal',
  prenote: 'Prenote',
  offset: 'Offset to own account',
}

/** What sets an entry apart from an ordinary payment. Empty if nothing does. */
export function describeKind({
  kind,
  isSameDay,
  amountCents,
}: Pick<FileEntry, 'kind' | 'isSameDay' | 'amountCents'>): string {
  const isZeroDollar = amountCents === 0 && kind !== 'prenote'
  return [KIND_LABELS[kind], isZeroDollar && 'Zero-dollar remittance', isSameDay && 'Same Day']
    .filter(Boolean)
    .join(' · ')
}
