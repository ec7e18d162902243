# A callee reads the value.
# expect: none
sub show { print "$title\n" }
sub page {
    $title = shift;
    show() if $title;
}
page('x');
