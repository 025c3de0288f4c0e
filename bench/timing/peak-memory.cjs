// Preloaded into a build tool, whose last line of output is then its peak memory in megabytes.
process.on('exit', () => process.stdout.write(`\n${process.resourceUsage().maxRSS / 1024}`))
