packages:
  - packages/*
  - fixtures
  - fixtures/types
  - fixtures/projects
  - fixtures/projects/next-node

# To build a git dependency, pnpm runs a bare `pnpm install` in it, and that needs only the root's
# tools. `npm run setup` installs the whole workspace.
recursiveInstall: false

# The package `node` links its binary in an install script. The others ship theirs ready to run.
onlyBuiltDependencies:
  - node
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver
