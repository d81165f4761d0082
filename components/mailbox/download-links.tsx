'use client'

import { ChevronDown, Download } from 'lucide-react'
import type { ReactNode } from 'react'
import { buttonClasses, DownloadButton } from '@/components/ui/button'
import { hrefWith } from '@/components/ui/href'
import { Menu, MenuItem } from '@/components/ui/menu'
import type { FormatChoice } from './format-choices'
import { useRefreshAfterDownload } from './use-refresh-after-download'

interface DownloadLinksProps {
  href: string
  label: string
  isPrimary?: boolean
  formats?: FormatChoice[]
  /** Given where a download changes the page. */
  pickUpCount?: number
}

export function DownloadLinks({
  href,
  label,
  isPrimary,
  formats,
  pickUpCount,
}: DownloadLinksProps): ReactNode {
  const refresh = useRefreshAfterDownload(pickUpCount ?? 0)
  const onClick = pickUpCount === undefined ? undefined : refresh
  return (
    <>
      <DownloadButton href={href} variant={isPrimary ? 'primary' : 'secondary'} onClick={onClick}>
        <Download aria-hidden />
        {label}
      </DownloadButton>
      {formats && (
        <Menu
          align="start"
          className={buttonClasses({})}
          label={
            <>
              Other formats
              <ChevronDown aria-hidden />
            </>
          }
        >
          {formats.map(({ label, query }) => (
            <MenuItem key={label} asChild>
              {/* With no `download`, a format that cannot hold the payments can answer with a page that says why. */}
              <a href={hrefWith(href, query)} onClick={onClick}>
                {label}
              </a>
            </MenuItem>
          ))}
        </Menu>
      )}
    </>
  )
}
