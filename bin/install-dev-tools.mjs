// The first step of `npm test`, so that it works in a fresh clone.
import { install } from './bootstrap/install.mjs'
import { runMain } from './bootstrap/run-main.mjs'

await runMain(() => install({ withDevTools: true }))
