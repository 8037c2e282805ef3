/** Now, or the time that `SOURCE_DATE_EPOCH` gives. Undefined if that is set and is no time. */
export function buildDate(): Date | undefined {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (!epoch) return new Date();
  return /^\d{1,11}$/.test(epoch) ? new Date(Number(epoch) * 1000) : undefined;
}
