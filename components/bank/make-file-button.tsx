'use client'

import { FilePlus2 } from 'lucide-react'
import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { ActionForm, type FormAction } from '@/components/ui/action-form'
import { SubmitButton } from '@/components/ui/submit-button'
import { showToast } from '@/components/ui/toast'
import { countOf } from '@/lib/core/text'

export function MakeFileButton({
  action,
  isDue,
  label = 'Make file now',
}: {
  action: FormAction<string[]>
  isDue: boolean
  label?: string
}): ReactNode {
  const router = useRouter()

  function show(itemIds: string[]): void {
    if (itemIds.length === 0) return showToast('Nothing was ready, so no file was made')
    showToast(`${countOf(itemIds.length, 'file')} made`)
    // A bank file's mailbox item leads on to the file's own page.
    router.push(itemIds.length === 1 ? `/mailbox/${itemIds[0]}` : '/files?status=waiting')
  }

  return (
    <ActionForm action={action} onSuccess={show}>
      <SubmitButton variant={isDue ? 'primary' : 'secondary'}>
        <FilePlus2 aria-hidden />
        {label}
      </SubmitButton>
    </ActionForm>
  )
}
