/**
 * The ids by which edits know their rows. A row keeps its first one when it is created, or when its own id is edited,
 * so that its edits, its requests and its history need not hear of that.
 */
export class RowIds {
  private readonly aliases = new Map<unknown, unknown>()

  constructor (private readonly ownIdOf: (row: unknown) => unknown) {}

  of (row: unknown): unknown {
    return this.forOwnId(this.ownIdOf(row))
  }

  forOwnId (ownId: unknown): unknown {
    return this.aliases.get(ownId) ?? ownId
  }

  /** The row that is known by `id` is about to be `next`. Any row that takes the id of its `old` self is another. */
  passOn (id: unknown, next: unknown, old?: unknown): void {
    if (this.of(next) === id) return
    if (old !== undefined) this.aliases.set(this.ownIdOf(old), Symbol('row'))
    this.aliases.set(this.ownIdOf(next), id)
  }
}
