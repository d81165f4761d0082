'use client'

import { createContext } from 'react'
import type { Problem } from '@/lib/core/problems'

export interface FormState {
  pending: boolean
  /** A problem whose location is a field's name shows beside that field. */
  problems: readonly Problem[]
}

export const FormStateContext = createContext<FormState>({ pending: false, problems: [] })

/** Closes the dialog around a form. */
export const CloseDialogContext = createContext<(() => void) | undefined>(undefined)
