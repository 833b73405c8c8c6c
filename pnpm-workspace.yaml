packages:
  - packages/*
  - tools/*

# Their binaries come as optional dependencies, so no install script has to run.
ignoredBuiltDependencies:
  - esbuild
