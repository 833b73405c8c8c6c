// Loaded with --import before a command, to print its peak resident memory on standard error.
process.on('exit', () => {
  process.stderr.write(JSON.stringify({ peakBytes: process.resourceUsage().maxRSS * 1024 }));
});
