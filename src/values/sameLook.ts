/** Soft hyphens, zero-width spaces and marks of direction, which come along from web pages and cannot be seen. */
const INVISIBLE = /[\u00AD\u061C\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/g
const MAY_DIFFER = /[^ -~]| {2}/

/** A text as a page shows it: accents joined to their letters, nothing invisible, and one plain space for each run of them. */
export function asSeen (text: string): string {
  return MAY_DIFFER.test(text) ? text.replace(INVISIBLE, '').normalize().replace(/\s+/g, ' ') : text
}

/** The same without the spaces around it. */
export const tidy = (text: string): string => asSeen(text).trim()

/** Equal for titles that a person would call the same. */
export const titleKey = (title: string): string => tidy(title).toLowerCase()
