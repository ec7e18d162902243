// scripts/build.js puts the values in.
declare const PERLFIX_VERSION: string;
declare const PERLFIX_SCAN_DIGEST: string;

export const VERSION = PERLFIX_VERSION;
/** Changes with any code or grammar that could change a scan. */
export const SCAN_DIGEST = PERLFIX_SCAN_DIGEST;
