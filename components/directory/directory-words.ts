import type { AchFormat } from '@/lib/core/vocabulary'
import type { DirectorySource } from '@/lib/directory/list-directory'

export const SOURCE_LABELS: Record<DirectorySource, string> = {
  network: 'On the network',
  operator: 'Recorded by the operator',
  fedach: 'FedACH only',
}

export const FORMAT_HINTS: Record<AchFormat, string> = {
  CCD: 'The money alone.',
  'CCD+': 'The money and one line of 80 characters.',
  CTX: 'The money and the whole remittance.',
}
