import { toError, unexpected } from '../../../source/errors.ts'
import type { Column } from '../../columns/useColumns.ts'

/** Undefined if every rule agrees. A rule that says only `false` gives an empty message. */
export type Objection = string | undefined

const isPromise = (value: unknown): value is PromiseLike<unknown> => typeof (value as PromiseLike<unknown>)?.then === 'function'

function firstObjection (rules: readonly unknown[], value: unknown, key: string): Objection | Promise<Objection> {
  if (rules.length === 0) return undefined
  const [rule, ...rest] = rules

  function judge (verdict: unknown): Objection | Promise<Objection> {
    if (verdict === true) return firstObjection(rest, value, key)
    if (verdict === false) return ''
    if (typeof verdict === 'string') return verdict
    throw unexpected(`A rule of "${key}" must give true, false or a message`, verdict)
  }

  const verdict: unknown = typeof rule === 'function' ? rule(value) : rule
  return isPromise(verdict) ? Promise.resolve(verdict).then(judge) : judge(verdict)
}

/**
 * Runs a column's rules in order, up to the first that objects. It waits only if a rule does. One that throws objects,
 * but one that rejects has not decided, and so rejects.
 */
export function checkRules (
  { key, header }: Column, value: unknown, onError: (error: Error) => void,
): Objection | Promise<Objection> {
  function report (thrown: unknown): string {
    const error = toError(thrown)
    onError(error)
    return error.message
  }

  try {
    const rules = header.rules ?? []
    if (!Array.isArray(rules)) throw unexpected(`The rules of "${key}" must be a list`, rules)
    const objection = firstObjection(rules, value, key)
    return objection instanceof Promise ? objection.catch(thrown => Promise.reject(new Error(report(thrown)))) : objection
  } catch (thrown) {
    return report(thrown)
  }
}
