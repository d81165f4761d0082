'use client'

import { Download } from 'lucide-react'
import { useTransition, type ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { Button, DownloadButton } from '@/components/ui/button'

const SAMPLES = [
  { name: 'spreadsheet', path: '/demo/sample-spreadsheet' },
  { name: '820', path: '/demo/sample-820' },
]

interface SampleOfferProps {
  onFile: (file: File) => Promise<void>
  onError: (message: string) => void
}

export function SampleOffer({ onFile, onError }: SampleOfferProps): ReactNode {
  const [pending, startTransition] = useTransition()

  async function trySample(path: string): Promise<void> {
    const response = await fetch(path).catch(() => undefined)
    if (!response?.ok) return onError('The sample could not be fetched. Try again.')
    const name = /filename="(.+?)"/.exec(response.headers.get('content-disposition') ?? '')?.[1]
    void onFile(new File([await response.blob()], name ?? 'sample'))
  }

  const actions = SAMPLES.map(({ name, path }) => (
    <span key={name} className="flex gap-1">
      <Button size="sm" disabled={pending} onClick={() => startTransition(() => trySample(path))}>
        Try a sample {name}
      </Button>
      <DownloadButton size="sm" href={path} aria-label={`Download a sample ${name}`}>
        <Download aria-hidden />
      </DownloadButton>
    </span>
  ))
  return (
    <Alert title="No file handy?" actions={actions}>
      A sample is a payment run from the demo’s buyer, and is new each time.
    </Alert>
  )
}
