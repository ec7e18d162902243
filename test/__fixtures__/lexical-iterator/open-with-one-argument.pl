# With a handle alone, open takes the path from the package scalar of that name.
# expect: unsafe aliased-variable
foreach $source ($0) {
    open source or die;
    print length(<source>) > 0, $source;
}
