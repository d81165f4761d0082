import type { Upload } from '../upload-view'

type Standing = Pick<Upload, 'format' | 'status' | 'problems' | 'accepted' | 'rejected'>

export const UNKNOWN_COLUMNS = 'columns_not_matched'

/** No row was read, because nobody has said which column is which. */
export function lacksColumns({ problems }: Standing): boolean {
  return problems.some(({ code }) => code === UNKNOWN_COLUMNS)
}

/** Only a spreadsheet with rows, and that has taken no effect, can be read another way. */
export function canBeMapped({ format, status, problems, accepted, rejected }: Standing): boolean {
  const hasRows = accepted + rejected > 0 || problems.some(({ location }) => /\brow \d/.test(location))
  return (format === 'csv' || format === 'xlsx') && (status === 'draft' || status === 'rejected') && hasRows
}
