// Preloaded into a process, to tell its peak resident memory in bytes as it ends.
process.on('exit', () => process.stderr.write(`\npeak ${process.resourceUsage().maxRSS * 1024}\n`));
