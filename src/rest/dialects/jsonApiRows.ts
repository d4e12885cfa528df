interface Resource {
  type?: string
  id?: string
  attributes?: object
  relationships?: Record<string, { data?: Resource | Resource[] | null } | null>
}

/** Resources may point at each other in a circle. A row follows this many relationships, and so never holds itself. */
const MAX_DEPTH = 3

const identityOf = ({ type, id }: Resource): string => `${type}/${id}`

/**
 * Lifts each resource's attributes beside `id` and `type`, where a header's key or an `item-title` finds them. The
 * resources that a relationship names are put there too, if the answer has `included` them.
 */
export function toRows (data: unknown[], included: unknown): unknown[] {
  const resources = data as Resource[]
  const known = Array.isArray(included) ? [...resources, ...included as Resource[]] : []
  const byIdentity = new Map(known.map(resource => [identityOf(resource), resource]))
  const built = new Map<string, object>()

  function relatedRow (identifier: Resource, depth: number): object {
    const key = `${depth} ${identityOf(identifier)}`
    const row = built.get(key) ?? toRow(byIdentity.get(identityOf(identifier)) ?? identifier, depth)
    built.set(key, row)
    return row
  }

  function relatedRows ({ relationships }: Resource, depth: number): object {
    return Object.fromEntries(Object.entries(relationships ?? {}).flatMap(([name, relationship]) => {
      const identifiers = [relationship?.data ?? []].flat()
      if (!identifiers.some(identifier => byIdentity.has(identityOf(identifier)))) return []
      const rows = identifiers.map(identifier => relatedRow(identifier, depth))
      return [[name, Array.isArray(relationship?.data) ? rows : rows[0]]]
    }))
  }

  function toRow (resource: Resource, depth: number): object {
    const { attributes, ...rest } = resource
    return { ...depth < MAX_DEPTH && relatedRows(resource, depth + 1), ...attributes, ...rest }
  }

  return resources.map(resource => toRow(resource, 0))
}
