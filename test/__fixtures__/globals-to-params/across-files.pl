# A call in another file is updated.
# expect: safe
# flags: --globals all --closed-world
require 'report.pl';
$title = 'Sales';
&heading();
print "$title\n";
#--- report.pl
sub heading {
    print "== $title ==\n";
}
1;
#=== fixed
require 'report.pl';
$title = 'Sales';
&heading($title);
print "$title\n";
#--- report.pl
sub heading {
    my ($title) = @_;
    print "== $title ==\n";
}
1;
