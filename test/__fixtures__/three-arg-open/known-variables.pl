# Every assignment shows both ends of the name, and what is between them does not matter.
# expect: safe
# expect: safe
# expect: safe
# expect: safe
my $dir = '.';
$file = "$dir/run$$.tmp";
open(my $out, ">$file") or die;
print $out "a\n";
close $out;
open(my $in, '<' . $file) or die;
print <$in>;
for my $name (qw(main.pl missing)) {
    print open($in, $name) ? "yes\n" : "no\n";
}
print "none\n" unless open($in, "< $dir/$0.bak");
#=== fixed
my $dir = '.';
$file = "$dir/run$$.tmp";
open(my $out, '>', $file) or die;
print $out "a\n";
close $out;
open(my $in, '<', $file) or die;
print <$in>;
for my $name (qw(main.pl missing)) {
    print open($in, '<', $name) ? "yes\n" : "no\n";
}
print "none\n" unless open($in, '<', "$dir/$0.bak");
