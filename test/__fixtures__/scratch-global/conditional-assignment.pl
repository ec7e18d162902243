# A later call may see the earlier value.
# expect: none
sub remember {
    $last = shift if @_;
    return $last;
}
remember('x');
print remember(), "\n";
