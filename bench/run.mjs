import { pathToFileURL } from 'node:url'
import { bundle } from '../bin/bootstrap/bundle.mjs'

await import(pathToFileURL(await bundle(process.argv[2] ?? '')).href)
