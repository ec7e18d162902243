# In main, stderr is another name for STDERR.
# expect: none
open(stderr, '>&', \*STDOUT) or die;
warn "moved\n";
