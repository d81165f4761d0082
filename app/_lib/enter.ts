import { redirect } from 'next/navigation'
import { AppError } from '@/lib/core/app-error'
import { signInWith } from './auth'

/** Signs in with an `email`, a `password` and perhaps an `organizationId`, and opens a page. */
export async function enter(credentials: Record<string, unknown>, path: string): Promise<never> {
  if (await signInWith('password', credentials)) redirect(path)
  throw new AppError(
    'unauthenticated',
    'sign_in_refused',
    'That e-mail address and password do not match. Check both and try again.',
  )
}
