import { notFound } from 'next/navigation'
import { isAppError } from '@/lib/core/app-error'

/** Awaits a use case for a page. What the actor may not see gets the same page as what does not exist. */
export async function orNotFound<T>(work: Promise<T>): Promise<T> {
  try {
    return await work
  } catch (error) {
    if (isAppError(error) && (error.kind === 'not_found' || error.kind === 'forbidden')) notFound()
    throw error
  }
}
