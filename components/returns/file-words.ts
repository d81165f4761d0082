import type { Tone } from '@/components/ui/tone'
import { isError, type Problem } from '@/lib/core/problems'
import { countOf } from '@/lib/core/text'
import type { UploadSummary } from '@/lib/intake/upload-view'

/** `fileProblems` are those that belong to no single return. */
export function verdictOnReturnFile(
  { status, accepted, rejected, duplicates }: UploadSummary,
  fileProblems: readonly Problem[],
): { tone: Tone; title: string; detail: string; hasQueued?: boolean } {
  if (status === 'discarded')
    return { tone: 'neutral', title: 'This file was discarded', detail: 'Nothing in it was applied.' }
  if (fileProblems.some(isError))
    return {
      tone: 'danger',
      title: 'Nothing in this file was applied',
      detail: 'See what is wrong below, and upload a sound copy.',
    }
  if (accepted + rejected + duplicates === 0)
    return {
      tone: 'success',
      title: 'Nothing to apply',
      detail: 'The file is sound, and holds no return, change or receipt.',
    }

  const isDraft = status === 'draft'
  const parts = [
    accepted > 0 &&
      `${countOf(accepted, 'return or change', 'returns or changes')} ${isDraft ? 'to apply' : 'applied'}`,
    rejected > 0 &&
      `${accepted > 0 ? rejected.toLocaleString('en-US') : countOf(rejected, 'return or change', 'returns or changes')} ${isDraft ? 'for' : 'sent to'} the queue`,
    duplicates > 0 && `${countOf(duplicates, 'repeat')} passed over`,
  ]
  const detail = `${parts.filter(Boolean).join(', ')}.`
  if (isDraft) return { tone: 'info', title: 'Nothing is applied yet', detail }
  if (rejected > 0) return { tone: 'warning', title: 'This file needed a person', detail, hasQueued: true }
  return {
    tone: 'success',
    title: accepted > 0 ? 'Applied, and the parties have been told' : 'Nothing in this file is new',
    detail,
  }
}
