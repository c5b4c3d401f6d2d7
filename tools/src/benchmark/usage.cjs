// Loaded before a measured program, to report on descriptor 3 what the process has used.
if (require("node:worker_threads").isMainThread) {
  process.on("exit", () =>
    require("node:fs").writeSync(3, JSON.stringify(process.resourceUsage())),
  );
}
