'use client'

import { Download } from 'lucide-react'
import { useTransition, type ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { Button, DownloadButton } from '@/components/ui/button'

const SAMPLE_PATH = '/demo/sample-820'

interface SampleOfferProps {
  onFile: (file: File) => Promise<void>
  onError: (message: string) => void
}

export function SampleOffer({ onFile, onError }: SampleOfferProps): ReactNode {
  const [pending, startTransition] = useTransition()

  async function trySample(): Promise<void> {
    const response = await fetch(SAMPLE_PATH).catch(() => undefined)
    if (!response?.ok) return onError('The sample could not be fetched. Try again.')
    const name = /filename="(.+?)"/.exec(response.headers.get('content-disposition') ?? '')?.[1]
    void onFile(new File([await response.blob()], name ?? 'sample.edi'))
  }

  const actions = (
    <>
      <Button size="sm" disabled={pending} onClick={() => startTransition(trySample)}>
        Try the sample
      </Button>
      <DownloadButton size="sm" href={SAMPLE_PATH}>
        <Download aria-hidden /> Download it
      </DownloadButton>
    </>
  )
  return (
    <Alert title="No file handy?" actions={actions}>
      The sample is a payment run from the demo’s buyer, and is new each time.
    </Alert>
  )
}
