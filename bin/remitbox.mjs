#!/usr/bin/env node
// Runs on plain Node in a fresh clone: it installs and compiles what is missing, then hands over to cli.ts.
import { pathToFileURL } from 'node:url'
import { bundle } from './bootstrap/bundle.mjs'
import { install } from './bootstrap/install.mjs'
import { runMain } from './bootstrap/run-main.mjs'

await runMain(async () => {
  await install({ withDevTools: false })
  process.setSourceMapsEnabled(true)
  await import(pathToFileURL(await bundle('bin/cli.ts')).href)
})
