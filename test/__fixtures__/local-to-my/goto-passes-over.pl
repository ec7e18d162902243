# After the jump, the name means the outer value.
# expect: unsafe goto-in-scope
$found = 'outer';
sub look {
    goto DONE if @_;
    local $found = 'inner';
  DONE: print "$found\n";
}
look(1);
