/** `Sunday, 06-Nov-94 08:49:37 GMT` */
const RFC_850 = /^[a-z]+, (\d\d)-([a-z]{3})-(\d\d) ([\d:]{8}) GMT$/i
/** `Sun Nov  6 08:49:37 1994`, which is in GMT although it does not say so. */
const ASCTIME = /^[a-z]{3} ([a-z]{3}) +(\d\d?) ([\d:]{8}) (\d{4})$/i

/** The latest year that ends in these two digits and is at most 50 years away. */
function fullYear (digits: string): number {
  const latest = new Date().getUTCFullYear() + 50
  return latest - (latest - Number(digits)) % 100
}

/** Milliseconds since 1970. `Date.parse` need only know the first of HTTP's three forms, so the others are put in it. */
export function parseHttpDate (text = ''): number | undefined {
  const modern = text.trim()
    .replace(RFC_850, (_, day, month, year, time) => `${day} ${month} ${fullYear(year)} ${time} GMT`)
    .replace(ASCTIME, '$2 $1 $4 $3 GMT')
  const instant = Date.parse(modern)
  return Number.isNaN(instant) ? undefined : instant
}
