const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs `clean` if the process ends, by itself or by a signal. Returns the function that calls this off. */
export function onProcessEnd(clean: () => void): () => void {
  const cancel = () => {
    process.off("exit", clean);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
  const onSignal = (signal: NodeJS.Signals) => {
    cancel();
    clean();
    // Listening took away the signal's usual effect.
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  process.on("exit", clean);
  for (const signal of SIGNALS) process.on(signal, onSignal);
  return cancel;
}
