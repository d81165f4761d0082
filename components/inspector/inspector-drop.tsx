'use client'

import clsx from 'clsx'
import { ScanText } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useRef, useState, type DragEvent, type ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { Button } from '@/components/ui/button'
import { postToPortal } from '@/components/ui/post-to-portal'
import { ProgressBar } from '@/components/ui/progress-bar'
import { LIMITS } from '@/lib/core/limits'

const LIMIT_IN_WORDS = `${LIMITS.uploadBytes / 1024 / 1024} MiB`

export function InspectorDrop({ organizationId }: { organizationId: string }): ReactNode {
  const router = useRouter()
  const chooser = useRef<HTMLInputElement>(null)
  const [sent, setSent] = useState<number>()
  const [isOver, setOver] = useState(false)
  const [error, setError] = useState<string>()

  async function send(file?: File): Promise<void> {
    if (!file || sent !== undefined) return
    const { name } = file
    if (file.size > LIMITS.uploadBytes)
      return setError(`${name} is larger than the limit of ${LIMIT_IN_WORDS}. Read it with remitbox inspect.`)
    setError(undefined)
    setSent(0)
    const post = { organizationId, query: { name }, body: file, onProgress: setSent }
    const result = await postToPortal<string>('/inspector/receive', post)
    if (result?.ok) return router.push(`/inspector/dropped/${result.value}`)
    setSent(undefined)
    setError(result?.message ?? `${name} did not arrive. Check that it is a file and that you are online.`)
  }

  function drag(event: DragEvent): void {
    event.preventDefault()
    setOver(event.type === 'dragover')
    if (event.type === 'drop') void send(event.dataTransfer.files[0])
  }

  return (
    <section aria-label="Inspect a file" className="flex flex-col gap-3">
      <div
        onDragOver={drag}
        onDragLeave={drag}
        onDrop={drag}
        className={clsx(
          'flex min-h-96 flex-col items-center justify-center gap-3 rounded-xl border-2 border-dashed p-6 text-center transition-colors',
          isOver ? 'border-accent bg-accent-soft' : 'border-edge/45 bg-surface',
        )}
      >
        <ScanText className="size-6 text-accent" aria-hidden />
        <div>
          <p className="text-lg font-semibold">Drop in any file to read it</p>
          <p className="text-muted">
            Nothing is submitted or paid. Only you can open it, and it is erased within a day.
          </p>
        </div>
        {sent === undefined ? (
          <Button variant="primary" onClick={() => chooser.current?.click()}>
            Choose a file
          </Button>
        ) : (
          <div className="w-full max-w-sm">
            <ProgressBar label="Sent so far" fraction={sent} />
          </div>
        )}
        <p className="text-sm text-muted">
          X12, NACHA, BAI2, lockbox or fixed-width, up to {LIMIT_IN_WORDS}.
        </p>
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={({ target }) => {
            void send(target.files?.[0])
            target.value = ''
          }}
        />
      </div>
      {error && <Alert tone="danger">{error}</Alert>}
    </section>
  )
}
