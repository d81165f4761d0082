import { ROLES, type Role } from '@/lib/core/vocabulary'

export const ROLE_WORDS: Record<Role, { label: string; description: string }> = {
  admin: { label: 'Admin', description: 'Does everything, and manages members, keys and settings.' },
  clerk: { label: 'Clerk', description: 'Submits and cancels payments, and works the mailbox.' },
  approver: { label: 'Approver', description: 'Approves and cancels payments, and works the mailbox.' },
  viewer: { label: 'Viewer', description: 'Reads payments and the mailbox, and changes nothing.' },
}

export const ROLE_OPTIONS = ROLES.map((value) => ({ value, ...ROLE_WORDS[value] }))
