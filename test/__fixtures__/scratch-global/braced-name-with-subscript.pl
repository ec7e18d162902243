# After a braced name that starts with ::, a bracket is a subscript.
# expect: none
sub work {
    $main::val = shift;
    return "${main::val}s $main'val ${::val}[0]";
}
print work(1);
