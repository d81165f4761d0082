'use client'

import { Check, Download } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useRef, useState, type ReactNode } from 'react'
import { TicksContext, useTicks } from '@/components/bulk-acts/ticks'
import { ActionForm } from '@/components/ui/action-form'
import type { ActionResult } from '@/components/ui/action-result'
import { Button } from '@/components/ui/button'
import { Dialog, DialogFooter } from '@/components/ui/dialog'
import { SubmitButton } from '@/components/ui/submit-button'
import { showToast } from '@/components/ui/toast'
import { countOf } from '@/lib/core/text'
import type { Confirmed } from '@/lib/mailbox/confirm-items'
import type { MailboxFilter } from '@/lib/mailbox/mailbox-filter'
import type { PickUpPlan, PickUpRequest } from '@/lib/mailbox/plan-pick-up'
import { PlanSummary } from './plan-summary'

/** A browser tells a page nothing about a download, so it looks again after these waits. */
const REFRESH_WAITS_MS = [1000, 4000]

type Act = PickUpRequest['act']

interface ItemSelectionProps {
  rows: readonly { id: string }[]
  /** The list's filter, if it has other pages. */
  filter?: MailboxFilter
  plan: (request: PickUpRequest) => Promise<ActionResult<PickUpPlan>>
  /** Missing for a role that cannot confirm. */
  confirm?: (ids: string[]) => Promise<ActionResult<Confirmed>>
  children: ReactNode
}

/** Keeps the ticks of the table inside it. Either act shows what it will take in, and then asks. */
export function ItemSelection({ rows, filter, plan, confirm, children }: ItemSelectionProps): ReactNode {
  const router = useRouter()
  const ticks = useTicks(rows)
  const zipForm = useRef<HTMLFormElement>(null)
  const [asked, setAsked] = useState<PickUpPlan & { act: Act }>()
  const selection = ticks.isAll && filter ? { filter } : { ids: ticks.ticked.map(({ id }) => id) }
  const repeats = asked?.bankFiles.filter(({ status }) => status !== 'new') ?? []
  const items = countOf(asked?.ids.length ?? 0, 'item')

  function download(): void {
    zipForm.current?.submit()
    setAsked(undefined)
    for (const wait of REFRESH_WAITS_MS) window.setTimeout(() => router.refresh(), wait)
  }

  function finish({ confirmedCount, refusedCount }: Confirmed): void {
    const refused = refusedCount > 0 ? `, and ${countOf(refusedCount, 'refused file')} left out` : ''
    showToast(`${countOf(confirmedCount, 'item')} confirmed${refused}`)
    ticks.clear()
  }

  const opener = (act: Act, label: ReactNode): ReactNode => (
    <ActionForm action={() => plan({ act, selection })} onSuccess={(found) => setAsked({ ...found, act })}>
      <SubmitButton size="sm" variant="secondary">
        {label}
      </SubmitButton>
    </ActionForm>
  )

  return (
    <TicksContext value={ticks}>
      {children}
      {ticks.ticked.length > 0 && (
        <section
          aria-label="Selected items"
          className="sticky bottom-0 z-10 flex flex-wrap items-center gap-2 border-t bg-surface px-4 py-3 sm:px-5 print:hidden"
        >
          <p role="status" className="font-medium tabular-nums">
            {'filter' in selection ? 'All that match, on every page' : countOf(ticks.ticked.length, 'item')}
          </p>
          {filter && !ticks.isAll && (
            <Button size="sm" variant="ghost" onClick={ticks.tickAll}>
              Select all that match
            </Button>
          )}
          <div className="ml-auto flex flex-wrap gap-2">
            {opener(
              'download',
              <>
                <Download aria-hidden />
                Download as zip
              </>,
            )}
            {confirm &&
              opener(
                'confirm',
                <>
                  <Check aria-hidden />
                  Confirm pick-up
                </>,
              )}
          </div>
        </section>
      )}
      <form ref={zipForm} method="post" action="/mailbox/zip" hidden>
        <input type="hidden" name="ids" value={asked?.ids.join(' ') ?? ''} />
        <input type="hidden" name="again" value={repeats.map(({ id }) => id).join(' ')} />
      </form>
      {asked && (
        <Dialog
          open
          onOpenChange={() => setAsked(undefined)}
          title={
            asked.ids.length === 0
              ? `Nothing to ${asked.act}`
              : asked.act === 'download'
                ? `Download ${items} as a zip`
                : `Confirm that you have ${items}`
          }
        >
          <PlanSummary plan={asked} act={asked.act} />
          {asked.ids.length === 0 ? (
            <DialogFooter />
          ) : asked.act === 'confirm' && confirm ? (
            <ActionForm action={() => confirm(asked.ids)} onSuccess={finish}>
              <DialogFooter>
                <SubmitButton>Confirm {items}</SubmitButton>
              </DialogFooter>
            </ActionForm>
          ) : (
            <DialogFooter>
              <Button variant={repeats.length > 0 ? 'danger' : 'primary'} onClick={download}>
                {repeats.length > 0 ? 'Download again' : 'Download'}
              </Button>
            </DialogFooter>
          )}
        </Dialog>
      )}
    </TicksContext>
  )
}
