import type { AxiosInstance } from 'axios'

/** One preference of a `Prefer` header. A comma within quotes is part of its value. */
const PREFERENCE = /(?:"(?:\\.|[^"\\])*"|[^",])+/g

const preferencesIn = (header: unknown): string[] => Array.from(String(header || '').matchAll(PREFERENCE), ([text]) => text.trim())
const nameOf = (preference: string): string => preference.split(/[=;]/)[0].trim().toLowerCase()

/** The app's preferences, and those of the dialect on which the app has none. */
export function joinPreferences (own: unknown, added: unknown): string {
  const kept = preferencesIn(own)
  const taken = kept.map(nameOf)
  return [...kept, ...preferencesIn(added).filter(preference => !taken.includes(nameOf(preference)))].join(', ')
}

/** The `Prefer` header that the instance would send by itself. */
export function defaultPreferences ({ defaults: { headers } }: AxiosInstance, method: 'get' | 'post'): unknown {
  const strongestFirst = [headers, headers[method], headers.common].flatMap(group => Object.entries(group ?? {}))
  return strongestFirst.find(([name]) => name.toLowerCase() === 'prefer')?.[1]
}
