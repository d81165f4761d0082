'use client'

import { Download } from 'lucide-react'
import { useRef, useState, type ReactNode } from 'react'
import { ActionForm } from '@/components/ui/action-form'
import type { ActionResult } from '@/components/ui/action-result'
import { Button } from '@/components/ui/button'
import { Dialog, DialogFooter } from '@/components/ui/dialog'
import { SubmitButton } from '@/components/ui/submit-button'
import type { PickUp } from '@/lib/mailbox/list-pick-ups'
import { PickUpTimeline } from './pick-up-timeline'
import { useRefreshAfterDownload } from './use-refresh-after-download'

interface BankFileDownloadProps {
  href: string
  pickUpCount: number
  /** Asked at the click, since a colleague may have taken the file after this page was drawn. */
  readPickUps: () => Promise<ActionResult<PickUp[]>>
}

export function BankFileDownload({ href, pickUpCount, readPickUps }: BankFileDownloadProps): ReactNode {
  const link = useRef<HTMLAnchorElement>(null)
  const [earlier, setEarlier] = useState<PickUp[]>([])
  const refresh = useRefreshAfterDownload(pickUpCount)

  function start(): void {
    setEarlier([])
    link.current?.click()
    refresh()
  }

  return (
    <>
      <ActionForm
        action={readPickUps}
        onSuccess={(pickUps) => (pickUps.length > 0 ? setEarlier(pickUps) : start())}
      >
        <SubmitButton variant={pickUpCount === 0 ? 'primary' : 'secondary'}>
          <Download aria-hidden />
          Download
        </SubmitButton>
      </ActionForm>
      <a ref={link} href={href} download hidden />
      <Dialog
        open={earlier.length > 0}
        onOpenChange={() => setEarlier([])}
        title="This file was already picked up"
        description="If it goes to the ACH network twice, every payment in it is made twice. Check before you send it."
      >
        <div className="mb-5">
          <PickUpTimeline pickUps={earlier} />
        </div>
        <DialogFooter>
          <Button variant="danger" onClick={start}>
            Download again
          </Button>
        </DialogFooter>
      </Dialog>
    </>
  )
}
