export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger'

export const TONE_CLASSES: Record<Tone, string> = {
  neutral: 'bg-ink/6 text-muted',
  info: 'bg-accent-soft text-accent',
  success: 'bg-success-soft text-success',
  warning: 'bg-warning-soft text-warning',
  danger: 'bg-danger-soft text-danger',
}
