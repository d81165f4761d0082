'use client'

import { Eye, EyeOff } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Button } from '@/components/ui/button'
import { Field, Input } from '@/components/ui/field'
import { LIMITS } from '@/lib/core/limits'

/** It can be shown, in place of being typed twice. */
export function NewPasswordField({ name, label }: { name: string; label: string }): ReactNode {
  const [isShown, setIsShown] = useState(false)
  return (
    <Field
      name={name}
      label={label}
      hint={`At least ${LIMITS.passwordMinChars} characters. A few words work well.`}
    >
      <div className="relative">
        <Input
          type={isShown ? 'text' : 'password'}
          autoComplete="new-password"
          spellCheck={false}
          required
          className="pr-10"
        />
        <Button
          variant="ghost"
          size="icon"
          className="absolute top-0.5 right-0.5"
          onClick={() => setIsShown(!isShown)}
        >
          {isShown ? <EyeOff aria-hidden /> : <Eye aria-hidden />}
          <span className="sr-only">{isShown ? 'Hide' : 'Show'} what you typed</span>
        </Button>
      </div>
    </Field>
  )
}
