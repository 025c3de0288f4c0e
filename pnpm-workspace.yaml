packages:
  - packages/*
  - fixtures
  - fixtures/types
  - fixtures/projects
  - fixtures/projects/next-node

# The package `node` links its binary in an install script. The others ship theirs ready to run.
onlyBuiltDependencies:
  - node
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver
