/** What the operator can do when a process has loaded this package twice. */
export const TWO_COPIES_ADVICE: string =
  'Install one version, and load it in one way: a bundler such as ncc includes it twice ' +
  'if one file uses import and another uses require.'
