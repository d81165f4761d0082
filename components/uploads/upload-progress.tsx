import type { ReactNode } from 'react'
import { AutoRefresh } from '@/components/ui/auto-refresh'
import { Card } from '@/components/ui/card'
import { ProgressBar } from '@/components/ui/progress-bar'
import type { Upload } from '@/lib/intake/upload-view'

export function UploadProgress({ upload: { status, bytesRead, size } }: { upload: Upload }): ReactNode {
  const isChecking = status === 'checking'
  return (
    <Card
      title={isChecking ? 'Checking every payment' : 'Submitting'}
      description={
        isChecking
          ? 'Nothing is being paid. The preview appears here, and will wait for you if you leave.'
          : 'Each payment is checked once more and then acted on. This carries on if you leave.'
      }
    >
      <ProgressBar label="Read so far" fraction={bytesRead > 0 ? bytesRead / size : undefined} />
      <AutoRefresh everyMs={600} />
    </Card>
  )
}
