# The name is put together at run time.
# expect: manual called-indirectly
# flags: --globals all
my $title = 'List';
sub do_list { print "$title\n" }
do_list();
&{"do_$_"}() for 'list';
