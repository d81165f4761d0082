import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import type { Partner } from '@/lib/partners/list-partners'
import { needsBuyersApproval } from './partner-words'

export function ApprovalNotice({ partner, className }: { partner: Partner; className?: string }): ReactNode {
  if (!needsBuyersApproval(partner)) return null
  return (
    <Alert title={`This will wait for ${partner.name} to approve it`} className={className}>
      You are keying it for your customer. No money moves until they agree.
    </Alert>
  )
}
