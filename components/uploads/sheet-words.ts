import { isError } from '@/lib/core/problems'
import { countOf } from '@/lib/core/text'
import { canBeMapped, lacksColumns } from '@/lib/intake/sheets/sheet-status'
import type { Upload } from '@/lib/intake/upload-view'
import type { Verdict } from './upload-words'

const TITLE = 'Nothing in this file was paid'

/** For a file that is all or nothing, and was stopped. `withheld` counts its payments with no error of their own. */
export function verdictOnWhole(upload: Upload, withheld: number): Verdict | undefined {
  if (upload.status !== 'discarded' && lacksColumns(upload)) {
    const sentence =
      'Its headers are new to Remitbox. An admin or a clerk can say once which column is which.'
    return {
      tone: upload.status === 'draft' ? 'info' : 'danger',
      title: 'Nothing in this file was read',
      sentences: [sentence],
    }
  }
  if (upload.status !== 'rejected' || !(canBeMapped(upload) || withheld > 0)) return undefined

  const errors = upload.problems.filter(isError).length
  const isCut = upload.problems.some(({ code }) => code === 'too_many_problems')
  const problems = errors === 1 ? 'the problem' : isCut ? 'the problems' : `the ${countOf(errors, 'problem')}`
  const sentences = [
    `Correct ${problems} below, and upload the whole file again.`,
    withheld > 0 &&
      `${countOf(withheld, 'payment has', 'payments have')} no problem, but a file like this is paid whole or not at all, so that no invoice is paid short.`,
    upload.duplicates > 0 &&
      `${countOf(upload.duplicates, 'payment was', 'payments were')} sent before, and can stay in the file. Nothing is paid twice.`,
  ].filter((sentence) => sentence !== false)
  return { tone: 'danger', title: TITLE, sentences }
}
