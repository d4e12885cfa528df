import { fetchOnce } from '../host/useChunk.ts'
import { ADD_ONS } from './addOns/useAddOns.ts'
import { PAGER } from './rows/useRemoteRows.ts'

/**
 * Fetches the code that a table would otherwise fetch as it mounts, so that its first render is complete.
 * It rejects if that fails, and a table then tries again by itself.
 */
export async function preloadTable (): Promise<void> {
  await Promise.all([fetchOnce(ADD_ONS), fetchOnce(PAGER)])
}
