/** Rules out, by arithmetic, most of the numbers whose digits do not hold a needle that is a whole number. */
export function digitCheck (needle: string): (size: number) => boolean {
  const isWholeNumber = /^[1-9]\d{0,8}$/.test(needle)
  if (!isWholeNumber) return () => true
  const wanted = Number(needle)
  const span = 10 ** needle.length
  return size => {
    const scale = Number.isInteger(size) ? 1 : 100
    const digits = Math.round(size * scale)
    const fitsInteger = digits < 2 ** 31 && digits / scale === size
    if (!fitsInteger) return true
    // `| 0` keeps the loop in 32-bit integers.
    for (let rest = digits | 0; rest >= wanted; rest = rest / 10 | 0) {
      if (rest % span === wanted) return true
    }
    return false
  }
}
