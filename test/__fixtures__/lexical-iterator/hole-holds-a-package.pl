# The unknown piece of a name may hold a package separator.
# expect: unsafe computed-name
sub setting { ${"db$_[0]"} }
package dbpool;
foreach $size (1, 2) { print main::setting(lc 'POOL::SIZE'), "\n" }
