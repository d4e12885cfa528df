import { idText } from './valueKey.ts'

/** A short description of an unexpected value, for an error message. */
export function describe (value: unknown): string {
  if (typeof value === 'string') return /^\s*</.test(value) ? 'HTML' : `the text ${JSON.stringify(value.slice(0, 40))}`
  if (Array.isArray(value)) return 'an array'
  if (value && typeof value === 'object') return `an object with the keys [${Object.keys(value).slice(0, 8).join(', ')}]`
  return String(value)
}

/** An error that says what was expected and what came instead. */
export function unexpected (expectation: string, value: unknown): Error {
  return new Error(`${expectation}, but got ${describe(value)}.`)
}

/** Two rows have one id. It may be given as the row has it, or as `toId` made it. */
export function repeatedId (id: unknown): Error {
  return new Error(`More than one row has the id ${idText(id)}. Set \`item-value\` to a field that is unique.`)
}

/** Loaders can throw anything; events and slots always get an `Error`. */
export function toError (thrown: unknown): Error {
  if (thrown instanceof Error) return thrown
  return new Error(String((thrown as Partial<Error> | null)?.message ?? thrown), { cause: thrown })
}

export class TooManyRows extends RangeError {
  constructor (readonly maxRows: number) {
    super(`More than ${maxRows.toLocaleString('en')} rows match.`)
  }
}

/** Tells the developer about a misuse. */
export function warn (message: string): void {
  console.warn(`[vuetify-infinite] ${message}`)
}

/** Waits for work that others may share, or that ignores the signal. On abort it rejects with the signal's reason. */
export function untilAborted<Result> (work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason)
    if (signal.aborted) abort()
    signal.addEventListener('abort', abort)
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}
