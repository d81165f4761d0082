import {
  ArrowDownToLine,
  ArrowLeftRight,
  BookUser,
  Building2,
  FileStack,
  Handshake,
  House,
  Inbox,
  Settings,
  Undo2,
  Upload,
  type LucideIcon,
} from 'lucide-react'

/** What a person is here as. A company is also `seller` once it has a customer. */
export type Audience = 'company' | 'seller' | 'bank' | 'operator' | 'unattached'

export interface Destination {
  href: string
  label: string
  icon: LucideIcon
  audiences: readonly Audience[]
}

const DESTINATIONS: readonly Destination[] = [
  { href: '/', label: 'Home', icon: House, audiences: ['company', 'bank'] },
  { href: '/operator', label: 'Organizations', icon: Building2, audiences: ['operator'] },
  { href: '/operator/directory', label: 'Bank directory', icon: BookUser, audiences: ['operator'] },
  { href: '/files', label: 'Files', icon: FileStack, audiences: ['bank'] },
  { href: '/returns', label: 'Returns', icon: Undo2, audiences: ['bank'] },
  { href: '/payments', label: 'Payments', icon: ArrowLeftRight, audiences: ['company', 'bank'] },
  { href: '/incoming', label: 'Incoming', icon: ArrowDownToLine, audiences: ['seller'] },
  { href: '/uploads', label: 'Uploads', icon: Upload, audiences: ['company'] },
  { href: '/mailbox', label: 'Mailbox', icon: Inbox, audiences: ['company', 'bank'] },
  { href: '/originators', label: 'Originators', icon: Building2, audiences: ['bank'] },
  { href: '/partners', label: 'Partners', icon: Handshake, audiences: ['company'] },
  { href: '/settings', label: 'Settings', icon: Settings, audiences: ['company', 'bank', 'unattached'] },
]

export function destinationsFor(audiences: readonly Audience[]): Destination[] {
  return DESTINATIONS.filter((destination) => destination.audiences.some((each) => audiences.includes(each)))
}
