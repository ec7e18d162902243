# local needs the package variable.
# expect: manual needs-real-variable
# flags: --globals all
our $depth = 0;
sub nested {
    local $depth = $depth + 1;
    print "$depth\n";
}
nested();
