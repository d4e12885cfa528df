import { readdirSync } from 'node:fs'

const folder = new URL('features/', import.meta.url)

/**
 * Each file in `features/` measures one feature, and is named by `--measures`. It exports `run(browser, { record })`,
 * `targets(medianOf)`, which gives rows of `[name, figure, limit]`, and `runs` if fewer than the usual will do.
 * For the report it exports a `comparison` with peers, or `figures` of its own as rows of `[label, measure]`, or both.
 */
export const FEATURES = Object.fromEntries(await Promise.all(
  readdirSync(folder).map(async file => [file.replace(/\.js$/, ''), await import(new URL(file, folder))]),
))
