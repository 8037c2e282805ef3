/** Now, or the time that `SOURCE_DATE_EPOCH` gives. Undefined if that is set and is no time. */
export function buildDate(): Date | undefined {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (!epoch) return new Date();
  return /^\d{1,11}$/.test(epoch) ? new Date(Number(epoch) * 1000) : undefined;
}

/** `2024-02-29`, in UTC. `toISOString` would first load the table of time zones. */
export function isoDay(date: Date): string {
  const padded = (number: number, digits: number): string => String(number).padStart(digits, "0");
  return `${padded(date.getUTCFullYear(), 4)}-${padded(date.getUTCMonth() + 1, 2)}-${padded(date.getUTCDate(), 2)}`;
}
