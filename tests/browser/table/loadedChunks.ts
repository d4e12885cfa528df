import { ADD_ONS } from '../../../src/table/addOns/useAddOns.ts'
import { LONG_LISTS } from '../../../src/table/rows/local/useLongLists.ts'
import { PAGER } from '../../../src/table/rows/useRemoteRows.ts'

// For tests that look at a table's first render. What happens before this code has come is in lateChunks.test.ts.
for (const chunk of [ADD_ONS, LONG_LISTS, PAGER]) chunk.code = await chunk.fetch()
