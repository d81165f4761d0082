import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { requireActor } from '@/app/_lib/session'
import { LinkToInspector } from '@/components/inspector/inspector-links'
import { getUpload } from '@/lib/intake/get-upload'

interface UploadLayoutProps {
  params: Promise<{ id: string }>
  children: ReactNode
}

export default async function UploadLayout({ params, children }: UploadLayoutProps): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const file = await orNotFound(getUpload(context, actor, (await params).id))
  return (
    <LinkToInspector source="uploads" file={file}>
      {children}
    </LinkToInspector>
  )
}
