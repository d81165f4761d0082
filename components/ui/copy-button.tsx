'use client'

import { Copy } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from './button'
import { showToast } from './toast'

/** `label` says what is copied: `Copy the key`. It is read aloud, and shown if `showLabel` is set. */
export function CopyButton({
  text,
  label,
  showLabel,
}: {
  text: string
  label: string
  showLabel?: boolean
}): ReactNode {
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text)
      showToast('Copied')
    } catch {
      // Browsers keep the clipboard from a page that is served over plain HTTP.
      window.prompt(label, text)
    }
  }
  return (
    <Button
      variant={showLabel ? 'secondary' : 'ghost'}
      size={showLabel ? 'sm' : 'icon'}
      title={label}
      onClick={() => void copy()}
    >
      <Copy aria-hidden />
      <span className={showLabel ? undefined : 'sr-only'}>{label}</span>
    </Button>
  )
}
