import type { ReactNode } from 'react'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { RawText } from '@/components/ui/raw-text'
import type { MailboxItem } from '@/lib/mailbox/mailbox-item'
import type { ItemPreview } from '@/lib/mailbox/preview-item'
import { formatLabel } from './item-words'

const ACKNOWLEDGMENTS: Record<string, string> = {
  'x12-997':
    'This 997 tells your EDI software whether your file could be read. It does not say that a payment was accepted.',
  'x12-824':
    'This 824 tells your EDI software which payments in your file were accepted, and why any were rejected.',
  'x12-ta1': "This TA1 tells your EDI software whether your file's outer envelope was accepted.",
}

export function AcknowledgmentView({ item }: { item: MailboxItem }): ReactNode {
  return (
    <Card>
      <p className="max-w-2xl">
        {ACKNOWLEDGMENTS[item.format]} The upload's own page gives the outcome in plain words.
      </p>
      {item.uploadId && (
        <LinkButton href={`/uploads/${item.uploadId}`} className="mt-3 print:hidden">
          Open the upload
        </LinkButton>
      )}
    </Card>
  )
}

export function NoticeView({ preview }: { preview: ItemPreview }): ReactNode {
  return (
    <Card>
      <p className="whitespace-pre-wrap wrap-anywhere">{preview.text.trimEnd()}</p>
      {!preview.isWhole && (
        <p className="mt-3 text-muted">This is the start of the notice. Download it to see the rest.</p>
      )}
    </Card>
  )
}

/** An interchange with no line breaks of its own gets one after each segment. */
function inLines(text: string): string {
  const terminator = text.startsWith('ISA') ? text[105] : undefined
  return terminator && !text.includes('\n') ? text.replaceAll(terminator, () => `${terminator}\n`) : text
}

export function ItemRawText({ item, preview }: { item: MailboxItem; preview: ItemPreview }): ReactNode {
  if (item.format === 'pdf' || item.format === 'xlsx') return null
  return (
    <div className="print:hidden">
      <RawText
        label={`Raw ${formatLabel(item.format)}`}
        text={inLines(preview.text)}
        truncated={!preview.isWhole}
        open={item.kind === 'document' || item.kind === 'posting_file'}
      />
    </div>
  )
}
