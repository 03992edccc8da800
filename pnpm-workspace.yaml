packages:
  - packages/*
  - apps/*
  - tooling/*

engineStrict: true

# These ship their binaries as packages, or only print a notice.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - core-js
  - esbuild
  - lmdb
  - msgpackr-extract
  - protobufjs
  - unrs-resolver

# These put their platform's binary in place, for the tests of other runtimes.
onlyBuiltDependencies:
  - bun
  - node

# So that a script at the top of the checkout, such as the README's, can import the packages.
publicHoistPattern:
  - "@effuse/*"
