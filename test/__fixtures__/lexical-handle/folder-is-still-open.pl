# close leaves a folder open, so the open of a file by that name dies.
# expect: unsafe shared-handle
# expect: unsafe shared-handle
sub list { opendir(H, '.'); my @names = readdir H; close(H) }
sub load { open(H, '<', \"a\n"); close(H) }
eval { list(); load() };
print $@ ? "died\n" : "ok\n";
