# opendir dies on a handle that another sub has left open on a file.
# expect: unsafe shared-handle
# expect: unsafe shared-handle
sub peek { open(H, '<', $0); return scalar <H> }
sub list { opendir(H, '.'); closedir(H) }
peek();
eval { list() };
print $@ ? "died\n" : "ok\n";
