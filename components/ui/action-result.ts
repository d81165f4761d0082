import type { Problem } from '@/lib/core/problems'

/** What a server action answers. A problem's location is the name of the field that it belongs to. */
export type ActionResult<Value = void> =
  { ok: true; value: Value } | { ok: false; message: string; problems: readonly Problem[] }
