import {
  ArrowDownToLine,
  ArrowLeftRight,
  BookUser,
  Building2,
  FileStack,
  Handshake,
  House,
  Inbox,
  ReceiptText,
  Settings,
  Undo2,
  Upload,
  type LucideIcon,
} from 'lucide-react'

/** What a person is here as. A company is also `seller` once it has a customer, and `invoiced` once it has been sent an invoice. */
export type Audience = 'company' | 'seller' | 'invoiced' | 'bank' | 'operator' | 'unattached'

export interface Destination {
  href: string
  label: string
  icon: LucideIcon
  audiences: readonly Audience[]
  /** Other paths that belong to it, such as those of its tabs. */
  covers?: readonly string[]
}

const DESTINATIONS: readonly Destination[] = [
  { href: '/', label: 'Home', icon: House, audiences: ['company', 'bank'] },
  { href: '/operator', label: 'Organizations', icon: Building2, audiences: ['operator'] },
  { href: '/operator/directory', label: 'Bank directory', icon: BookUser, audiences: ['operator'] },
  { href: '/files', label: 'Files', icon: FileStack, audiences: ['bank'] },
  { href: '/returns', label: 'Returns', icon: Undo2, audiences: ['bank'] },
  { href: '/bank-uploads', label: 'Uploads', icon: Upload, audiences: ['bank'] },
  { href: '/payments', label: 'Payments', icon: ArrowLeftRight, audiences: ['company', 'bank'] },
  { href: '/to-pay', label: 'To pay', icon: ReceiptText, audiences: ['invoiced'], covers: ['/invoices'] },
  {
    href: '/receivables',
    label: 'Receivables',
    icon: ArrowDownToLine,
    audiences: ['seller'],
    covers: ['/incoming', '/invoices', '/exceptions', '/deductions'],
  },
  {
    href: '/uploads',
    label: 'Uploads',
    icon: Upload,
    audiences: ['company'],
    covers: ['/documents', '/inspector'],
  },
  { href: '/mailbox', label: 'Mailbox', icon: Inbox, audiences: ['company', 'bank'] },
  { href: '/originators', label: 'Originators', icon: Building2, audiences: ['bank'] },
  { href: '/partners', label: 'Partners', icon: Handshake, audiences: ['company'] },
  { href: '/settings', label: 'Settings', icon: Settings, audiences: ['company', 'bank', 'unattached'] },
]

export function destinationsFor(audiences: readonly Audience[]): Destination[] {
  return DESTINATIONS.filter((destination) => destination.audiences.some((each) => audiences.includes(each)))
}

/** The destination that a page belongs to. Where two could claim it, the later one does. */
export function destinationOf(path: string, destinations: readonly Destination[]): Destination | undefined {
  return destinations.findLast(({ href, covers = [] }) =>
    [href, ...covers].some((section) => `${path}/`.startsWith(`${section}/`)),
  )
}
