import { unexpected } from '../../../source/errors.ts'

/** Thrown by `save` when somebody else has changed the row. The user then chooses between the two values. */
export class SaveConflict<T = unknown> extends Error {
  override name = 'SaveConflict'

  /** @param row The row as the server has it now. */
  constructor (readonly row: T) {
    super('The row has been changed by somebody else.')
    if (typeof row !== 'object' || row === null) throw unexpected('SaveConflict needs the row as the server has it now', row)
  }
}
