// Preloaded into perlfix by the fault tests. It counts the calls that change the disk, and fails at one of them.
// FAULT is `error:N` (that call fails), `full:N` (it and all later ones fail) or `kill:N`.
const fs = require('node:fs');

const [kind, at] = process.env.FAULT.split(':');
const CALLS = ['mkdir', 'open', 'writeFile', 'fchmod', 'ftruncate', 'rename', 'unlink', 'rm'];
let count = 0;
let isInside = false;

for (const call of CALLS) {
  const real = fs[`${call}Sync`];
  fs[`${call}Sync`] = (...args) => {
    if (isInside || (call === 'open' && (args[1] ?? 'r') === 'r')) return real(...args);
    count++;
    isInside = true;
    try {
      if (count === Number(at) || (kind === 'full' && count > Number(at))) {
        // A write that fails has usually written a part.
        if (call === 'writeFile') real(args[0], args[1].slice(0, (args[1].length * 2) / 3));
        if (kind === 'kill') process.kill(process.pid, 'SIGKILL');
        throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
      }
      return real(...args);
    } finally {
      isInside = false;
    }
  };
}

process.on('exit', () => fs.writeSync(2, `[${count} steps]\n`));
