'use client'

import clsx from 'clsx'
import { FileUp } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { Button } from '@/components/ui/button'
import { postToPortal } from '@/components/ui/post-to-portal'
import { ProgressBar } from '@/components/ui/progress-bar'
import { LIMITS } from '@/lib/core/limits'
import { SampleOffer } from './sample-offer'

const LIMIT_IN_WORDS = `${LIMITS.uploadBytes / 1024 / 1024} MiB`

const PURPOSES = {
  orders: {
    path: '/uploads',
    title: 'Drop a spreadsheet or payment file here',
    promise: 'You see every payment first. Nothing is paid until you submit.',
    files: 'Excel or CSV, or an X12 820, NACHA or fixed-width file from your accounting system',
    unharmed: 'nothing was paid',
  },
  invoices: {
    path: '/uploads',
    title: 'Drop a list of invoices here',
    promise: 'You see every invoice first. No customer hears of it until you submit.',
    files: 'Excel or CSV, or X12 810 from your accounting system',
    unharmed: 'nothing was loaded',
  },
  bank: {
    path: '/bank-uploads',
    title: 'Drop a return, lockbox or incoming ACH file here',
    promise: 'You see every return and receipt first. Nothing happens until you apply it.',
    files: 'NACHA, BAI lockbox or X12 823, as it came',
    unharmed: 'nothing was applied',
  },
}

interface Sending {
  name: string
  fraction: number
  controller: AbortController
}

/** Takes a file dropped anywhere on the page, where the browser would otherwise leave to open it. */
function useFileDrop(onDrop: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false)
  const handle = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    setOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null))
    if (event.type === 'drop') onDrop([...event.dataTransfer.files])
  })
  useEffect(() => {
    const listening = new AbortController()
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, (event) => handle(event), { signal: listening.signal })
    return () => listening.abort()
  }, [])
  return isOver
}

export function UploadDrop({
  organizationId,
  offersSample,
  purpose = 'orders',
}: {
  organizationId: string
  offersSample: boolean
  purpose?: keyof typeof PURPOSES
}): ReactNode {
  const { path, title, promise, files, unharmed } = PURPOSES[purpose]
  const router = useRouter()
  const chooser = useRef<HTMLInputElement>(null)
  const [sending, setSending] = useState<Sending>()
  const [error, setError] = useState<string>()
  const isOver = useFileDrop((dropped) => void send(dropped))

  async function send([file, ...others]: File[]): Promise<void> {
    if (!file || sending) return
    if (others.length > 0) return setError('Drop one file at a time, so that each gets its own preview.')
    if (file.size > LIMITS.uploadBytes)
      return setError(
        `${file.name} is larger than the limit of ${LIMIT_IN_WORDS}. Split it and send the parts.`,
      )
    const { name } = file
    const controller = new AbortController()
    const onProgress = (fraction: number): void => setSending({ name, fraction, controller })
    setError(undefined)
    onProgress(0)
    const query = { name, kind: purpose === 'invoices' ? purpose : '' }
    const post = { organizationId, query, body: file, onProgress, signal: controller.signal }
    const result = await postToPortal<string>('/uploads/receive', post)
    if (result?.ok) return router.push(`${path}/${result.value}`)
    setSending(undefined)
    if (!controller.signal.aborted)
      setError(
        result?.message ??
          `${name} did not arrive, and ${unharmed}. Check that it is a file and that you are online, then try again.`,
      )
  }

  return (
    <section aria-label="Upload a file" className="flex flex-col gap-3">
      <div
        className={clsx(
          'flex min-h-48 flex-1 flex-col items-center justify-center gap-3 rounded-xl border-2 border-dashed p-6 text-center transition-colors',
          isOver ? 'border-accent bg-accent-soft' : 'border-edge/45 bg-surface',
        )}
      >
        {sending ? (
          <div className="flex w-full max-w-sm flex-col gap-3">
            <p role="status" className="font-medium">
              Sending {sending.name}
            </p>
            <ProgressBar label="Sent so far" fraction={sending.fraction} />
            <Button
              size="sm"
              className="self-center"
              disabled={sending.fraction === 1}
              onClick={() => sending.controller.abort()}
            >
              Stop
            </Button>
          </div>
        ) : (
          <>
            <FileUp className="size-6 text-accent" aria-hidden />
            <div>
              <p className="text-lg font-semibold">{title}</p>
              <p className="text-muted">{promise}</p>
            </div>
            <Button variant="primary" onClick={() => chooser.current?.click()}>
              Choose a file
            </Button>
            <p className="text-sm text-muted">
              {files}, up to {LIMIT_IN_WORDS}.
            </p>
          </>
        )}
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={({ target }) => {
            void send([...(target.files ?? [])])
            // Otherwise the same file, corrected and chosen again, would be no change.
            target.value = ''
          }}
        />
      </div>
      {error && <Alert tone="danger">{error}</Alert>}
      {offersSample && <SampleOffer onFile={(file) => send([file])} onError={setError} />}
    </section>
  )
}
