'use client'

import { Download } from 'lucide-react'
import type { ReactNode } from 'react'
import { DownloadButton } from '@/components/ui/button'
import { useRefreshAfterDownload } from './use-refresh-after-download'

export interface DownloadLink {
  href: string
  label: string
  isPrimary: boolean
}

export function DownloadLinks({
  links,
  pickUpCount,
}: {
  links: DownloadLink[]
  pickUpCount: number
}): ReactNode {
  const refresh = useRefreshAfterDownload(pickUpCount)
  return links.map(({ href, label, isPrimary }) => (
    <DownloadButton
      key={href}
      href={href}
      download
      variant={isPrimary ? 'primary' : 'secondary'}
      onClick={refresh}
    >
      <Download aria-hidden />
      {label}
    </DownloadButton>
  ))
}
