import os from 'node:os';
import path from 'node:path';

function userFolder(variable: string, usual: { unix: string; mac: string; windows: string }): string {
  const chosen = process.env[variable];
  // The XDG specification says to ignore a relative path.
  if (chosen && path.isAbsolute(chosen)) return path.join(chosen, 'perlfix');
  const { platform } = process;
  return path.join(os.homedir(), platform === 'darwin' ? usual.mac : platform === 'win32' ? usual.windows : usual.unix);
}

export function cacheFolder(): string {
  return userFolder('XDG_CACHE_HOME', {
    unix: '.cache/perlfix',
    mac: 'Library/Caches/perlfix',
    windows: 'AppData/Local/perlfix/Cache',
  });
}

export function stateFolder(): string {
  return userFolder('XDG_STATE_HOME', {
    unix: '.local/state/perlfix',
    mac: 'Library/Application Support/perlfix',
    windows: 'AppData/Local/perlfix/State',
  });
}

/** Both folders hold copies of source code, so only the user may read them. */
export const PRIVATE_FOLDER = { recursive: true, mode: 0o700 } as const;
export const PRIVATE_FILE = 0o600;
