'use client'

import { usePathname, useRouter, useSearchParams } from 'next/navigation'
import type { ReactNode } from 'react'
import { Select } from '@/components/ui/field'
import { hrefWith } from '@/components/ui/href'

interface MemberPickerProps {
  members: readonly { id: string; name: string }[]
  currentId: string
}

export function MemberPicker({ members, currentId }: MemberPickerProps): ReactNode {
  const router = useRouter()
  const path = usePathname()
  const query = Object.fromEntries(useSearchParams())
  return (
    <Select
      aria-label="Member"
      defaultValue={currentId}
      className="sm:w-56 print:hidden"
      onChange={({ target }) =>
        router.replace(hrefWith(path, { ...query, after: undefined, member: target.value }))
      }
    >
      {members.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </Select>
  )
}
