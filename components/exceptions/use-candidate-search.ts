import { useEffect, useState } from 'react'
import type { ActionResult } from '@/components/ui/action-result'
import type { Candidates } from '@/lib/exceptions/list-candidates'

const TYPING_PAUSE_MS = 200
const FAILED = 'The search did not answer. Type again, or reload the page.'

export type SearchCandidates = (text: string) => Promise<ActionResult<Candidates>>

/** What the text finds, or the best guesses while there is none. An answer to older text is dropped. */
export function useCandidateSearch(
  guesses: Candidates,
  text: string,
  search: SearchCandidates,
): Candidates & { failure?: string } {
  const [answer, setAnswer] = useState<Candidates & { failure?: string }>()
  useEffect(() => {
    if (text === '') return
    let isCurrent = true
    const timer = window.setTimeout(async () => {
      const result = await search(text).catch(() => ({ ok: false as const, message: FAILED }))
      if (isCurrent)
        setAnswer(result.ok ? result.value : { data: [], hasMore: false, failure: result.message })
    }, TYPING_PAUSE_MS)
    return () => {
      isCurrent = false
      window.clearTimeout(timer)
    }
  }, [text, search])
  return (text !== '' && answer) || guesses
}
