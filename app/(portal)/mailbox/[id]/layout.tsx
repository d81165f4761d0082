import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { requireActor } from '@/app/_lib/session'
import { LinkToInspector } from '@/components/inspector/inspector-links'
import { getItem } from '@/lib/mailbox/get-item'

interface MailboxItemLayoutProps {
  params: Promise<{ id: string }>
  children: ReactNode
}

export default async function MailboxItemLayout({
  params,
  children,
}: MailboxItemLayoutProps): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const file = await orNotFound(getItem(context, actor, (await params).id))
  return (
    <LinkToInspector source="mailbox" file={file}>
      {children}
    </LinkToInspector>
  )
}
