import { within } from "../../core/concurrency/deadline.ts";
import { StartupError } from "../../core/errors.ts";
import { createLog } from "../../core/log.ts";
import { readSettings } from "../../core/settings.ts";

/** npm passes a terminal's signal on to a process that has already had it. */
const ECHO_MS = 1_000;

function nextSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve());
  });
}

/** Runs the service until a signal stops it, and gives the exit code. A second signal cuts the wait for running work short. */
export async function serve(env: Record<string, string | undefined>): Promise<number> {
  const stops: (() => Promise<unknown>)[] = [];
  const signalled = nextSignal();
  try {
    const settings = readSettings(env);
    const log = createLog(settings.logLevel);
    process.on("unhandledRejection", (err) => log.error({ err }, "a failure went unhandled"));
    // Only now, so that a bad setting is refused at once.
    const { startService } = await import("./service.ts");
    const service = await startService(settings, log, (stop) => stops.unshift(stop));
    process.stdout.write(service.greeting);
    await signalled;
    log.info("stopping: running work gets up to 30 s");
    await service.drain(new Promise((resolve) => setTimeout(resolve, ECHO_MS)).then(nextSignal));
    return 0;
  } catch (error) {
    if (!(error instanceof StartupError)) throw error;
    process.stderr.write(`scriptyard: ${error.message}\n`);
    return 1;
  } finally {
    // A server that is gone must not keep the process alive, but embedded Postgres, the last, is waited for.
    for (const stop of stops)
      await within(
        stop === stops.at(-1) ? 5_000 : 500,
        stop().catch(() => {}),
        () => {},
      );
  }
}
