import { z } from 'zod'
import { LIMITS } from '@/lib/core/limits'
import { cleanText } from '@/lib/core/text'
import { ROLES } from '@/lib/core/vocabulary'

export const nameField = z
  .string('Give a name.')
  .transform(cleanText)
  .pipe(
    z.string().min(1, 'Give a name.').max(LIMITS.nameChars, `Use at most ${LIMITS.nameChars} characters.`),
  )

const NOT_AN_EMAIL = 'Give an e-mail address, such as name@company.example.'

export const emailField = z
  .string(NOT_AN_EMAIL)
  .trim()
  .toLowerCase()
  .pipe(z.email(NOT_AN_EMAIL).max(254, NOT_AN_EMAIL))

export const passwordField = z
  .string('Choose a password.')
  .min(LIMITS.passwordMinChars, `Use at least ${LIMITS.passwordMinChars} characters. A few words work well.`)
  .max(LIMITS.passwordMaxChars, `Use at most ${LIMITS.passwordMaxChars} characters.`)

export const roleField = z.enum(ROLES, `Use one of these roles: ${ROLES.join(', ')}.`)

/** An id that came from a form. Anything else matches no row. */
export const idField = z.string().transform(cleanText)
