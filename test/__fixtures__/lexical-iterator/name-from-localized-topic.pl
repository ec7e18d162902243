# A local may give $_ another text than the loop's literal.
# expect: unsafe callee-uses-variable
%alias = (ls => 'list');
sub do_ls { 'ls' }
sub do_list { "list for $user" }
foreach $user (qw(ann bob)) {
    for (qw(ls)) { $alias{$_} and local $_ = $alias{$_}; print &{"do_$_"}(1), "\n" }
}
