# A glob gives the variable a second name.
# expect: manual aliased-variable
# flags: --globals all
our $title = 'first';
sub show {
    *title = \'second';
    print "$title\n";
}
show();
