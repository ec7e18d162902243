# The selection follows the name to its second file.
# expect: unsafe lasting-setting
for my $number (1, 2) {
    open(PAGE, '>', "$number.tmp") or die;
    select(PAGE) if $number == 1;
    print 'abc';
    close(PAGE);
}
print STDOUT -s '2.tmp', "\n";
