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
