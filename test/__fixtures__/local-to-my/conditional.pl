# When the local is skipped, the name means the outer value.
# expect: manual conditional-local
$level = 'outer';
sub show {
    local $level = 'inner' if @_;
    print "$level\n";
}
show();
show(1);
