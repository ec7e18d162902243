# A name that begins as the sub's does may be its name.
# expect: manual computed-name
# flags: --globals all
$title = 'T';
sub do_show { print "$title\n" }
do_show();
&{"do_$_"}() for @ARGV;
