# The full name would go on meaning the global.
# expect: manual needs-package-variable
sub show { local $mode = 'r'; print "$mode $main::mode\n" }
show();
