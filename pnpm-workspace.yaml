packages:
  - packages/*
  - examples
  - demo
  - test
  - bench
  - scripts/reference

# No dependency needs an install script.
ignoreScripts: true

# An install from a git URL fetches the root's devDependencies, so those are only what the build needs.
# These are listed in test/package.json instead, and linked into the root from there.
publicHoistPattern:
  - "@biomejs/biome"
  - vitest

# package.json's devEngines names npm first, so that pnpm builds an install from a git URL with npm.
# By itself it would fetch this whole workspace, and then skip `prepare` because of ignoreScripts.
