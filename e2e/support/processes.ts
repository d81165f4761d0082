import { execFileSync } from 'node:child_process'

export interface RunningProcess {
  pid: number
  parent: number
  command: string
}

function runningProcesses(): RunningProcess[] {
  const table = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,state=,args='], { encoding: 'utf8' })
  return [...table.matchAll(/^\s*(\d+)\s+(\d+)\s+[^Z\s]\S*\s+(.*)$/gm)].map(([, pid, parent, command]) => ({
    pid: Number(pid),
    parent: Number(parent),
    command: command!,
  }))
}

/** A process and all that descend from it. */
export function processTree(root: number): RunningProcess[] {
  const all = runningProcesses()
  const tree = all.filter(({ pid }) => pid === root)
  for (const member of tree) tree.push(...all.filter(({ parent }) => parent === member.pid))
  return tree
}

export function survivorsOf(tree: RunningProcess[]): RunningProcess[] {
  return runningProcesses().filter(({ pid }) => tree.some((member) => member.pid === pid))
}
