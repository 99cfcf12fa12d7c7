packages:
  - packages/*
  - examples
  - test
  - bench
  - editors/vscode
allowBuilds:
  esbuild: false
