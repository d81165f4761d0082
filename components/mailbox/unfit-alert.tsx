import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { isAppError } from '@/lib/core/app-error'

/** Says why a download was refused. It tries again to learn the cause, so no words need travel in an address. */
export async function UnfitAlert({ attempt }: { attempt: () => Promise<unknown> }): Promise<ReactNode> {
  const cause = await attempt().then(
    () => undefined,
    (error: unknown) => {
      if (!isAppError(error)) throw error
      return error.message
    },
  )
  return (
    cause && (
      <Alert tone="warning" title="Nothing was downloaded">
        {cause}
      </Alert>
    )
  )
}
