# The body uses the full name.
# expect: manual needs-package-variable
foreach $name (qw(x y)) {
    print "$main::name\n";
}
