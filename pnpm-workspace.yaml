packages:
  - packages/*
  - examples
  - test
  - bench
allowBuilds:
  esbuild: false
