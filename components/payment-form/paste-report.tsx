'use client'

import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { Button } from '@/components/ui/button'
import { countOf } from '@/lib/core/text'
import type { AmountMeaning } from './pasted-columns'
import type { Paste } from './read-pasted-rows'

interface PasteReportProps {
  paste: Paste
  onAnswer: (meaning: AmountMeaning) => void
  /** Missing once the grid has been edited, since undoing would lose the edits too. */
  onUndo?: () => void
}

export function PasteReport({ paste, onAnswer, onUndo }: PasteReportProps): ReactNode {
  if (paste.kind === 'refused')
    return (
      <Alert tone="danger" title="Nothing was pasted">
        {paste.message}
      </Alert>
    )
  if (paste.kind === 'question') {
    const answers = (
      <>
        <Button autoFocus size="sm" onClick={() => onAnswer('gross')}>
          Before: the invoice amount
        </Button>
        <Button size="sm" onClick={() => onAnswer('paid')}>
          After: the amount paid
        </Button>
      </>
    )
    return (
      <Alert title={`Is “${paste.heading}” before or after discounts and deductions?`} actions={answers}>
        The answer changes what is paid, so the rows wait for it.
      </Alert>
    )
  }
  return (
    <Alert
      tone={paste.notes.some((note) => note.isWarning) ? 'warning' : 'info'}
      title={`Pasted ${countOf(paste.lines.length, 'line')}`}
      actions={
        onUndo && (
          <Button size="sm" onClick={onUndo}>
            Undo paste
          </Button>
        )
      }
    >
      {paste.notes.map(({ message }) => (
        <p key={message}>{message}</p>
      ))}
    </Alert>
  )
}
