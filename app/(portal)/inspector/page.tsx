import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { requireActor } from '@/app/_lib/session'
import { InspectorDrop } from '@/components/inspector/inspector-drop'
import { PageHeader } from '@/components/ui/page-header'

export const metadata: Metadata = { title: 'Inspector' }

export default async function InspectorPage(): Promise<ReactNode> {
  const { actor } = await requireActor()
  return (
    <>
      <PageHeader
        title="Inspector"
        description="Read a payment file in plain words, with each field named and each problem marked where it is."
      />
      <InspectorDrop organizationId={actor.organizationId} />
    </>
  )
}
