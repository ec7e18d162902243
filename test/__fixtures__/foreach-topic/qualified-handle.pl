# A qualified lower-case handle looks like a call, but `print` sends `$_` to it.
# expect: manual cannot-name
open(out, '>&STDOUT') or die;
for (1, 2) { print out $_; print main::out; }
