# A format in another file is found by the name of the selected handle.
# expect: unsafe format
require './layout.pl';
open(OUT, '>', \my $page) or die;
select(OUT);
write;
select(STDOUT);
close OUT;
print $page;
#--- layout.pl
format OUT =
heading
.
1;
