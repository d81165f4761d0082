import { bai2Explainer } from './bai2-explainer'
import type { Explainer } from './explainer'
import { fixedWidthExplainer } from './fixed-width-explainer'
import { lockboxExplainer } from './lockbox-explainer'
import { nachaExplainer } from './nacha-explainer'
import { x12Explainer } from './x12-explainer'

/** By the format's name in an inspection. A spreadsheet has none: it is checked, and shown by its summary. */
export const EXPLAINERS: ReadonlyMap<string, Explainer> = new Map<string, Explainer>([
  ['x12', x12Explainer],
  ['nacha', nachaExplainer],
  ['bai2', bai2Explainer],
  ['bai-lockbox', lockboxExplainer],
  ['fixed-width', fixedWidthExplainer],
])

/** A stored file's format may say more than its family, as `x12-820` does. */
export function isExplained(format: string): boolean {
  return [...EXPLAINERS.keys()].some((family) => format.startsWith(family))
}
