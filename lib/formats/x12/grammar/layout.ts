/** A place in a set: just after one segment of its layout. */
export interface LayoutState {
  id: string
  next: Map<string, LayoutStep>
}

export interface LayoutStep {
  to: LayoutState
  /** Mandatory segments that this step passes over. */
  missing: string[]
}

export interface Layout {
  start: LayoutState
  /** Every segment that the set allows somewhere. */
  ids: ReadonlySet<string>
  /** Where each loop first opens, for finding the way again after a misplaced segment. */
  loops: ReadonlyMap<string, LayoutState>
}

interface Node {
  state: LayoutState
  isMandatory: boolean
  repeats: boolean
  /** What follows, if this segment opens a loop. */
  body?: Node[]
}

/**
 * Turns a layout into a table of steps, so that checking a segment's place is one look-up.
 * In the notation `!` is mandatory, `*` repeats, and `[A: B C]` is a loop that A opens.
 */
export function compileLayout(notation: string): Layout {
  const nodes = parse(notation.match(/[[\]]|\w+[!*]*/g) ?? [])
  const ids = new Set<string>()
  const loops = new Map<string, LayoutState>()

  // `outer` is what may come once these siblings are over, nearest first.
  const link = (siblings: Node[], outer: Node[]): void => {
    siblings.forEach((node, index) => {
      const { state, body = [] } = node
      const again = node.repeats ? [{ ...node, isMandatory: false }] : []
      const following = [...again, ...siblings.slice(index + 1), ...outer]
      ids.add(state.id)
      if (node.body && !loops.has(state.id)) loops.set(state.id, state)
      state.next = stepsTo([...body, ...following])
      link(body, following)
    })
  }
  link(nodes, [])
  return { start: { id: '', next: stepsTo(nodes) }, ids, loops }
}

function stepsTo(candidates: Node[]): Map<string, LayoutStep> {
  const steps = new Map<string, LayoutStep>()
  const missing: string[] = []
  for (const { state, isMandatory } of candidates) {
    if (!steps.has(state.id)) steps.set(state.id, { to: state, missing: [...missing] })
    if (isMandatory) missing.push(state.id)
  }
  return steps
}

function parse(tokens: string[]): Node[] {
  const nodes: Node[] = []
  for (let token = tokens.shift(); token && token !== ']'; token = tokens.shift()) {
    if (token === '[') {
      const [opener, ...body] = parse(tokens)
      nodes.push({ ...opener!, body })
    } else {
      const state = { id: token.replace(/[!*]/g, ''), next: new Map() }
      nodes.push({ state, isMandatory: token.includes('!'), repeats: token.includes('*') })
    }
  }
  return nodes
}
