# The callee is fixed first, so the loop gets a name and not `local $_`.
# expect: safe
# flags: --all-rules
require './reader.pl';
#--- reader.pl
open my $in, '<', \"a\n" or die;
while (<$in>) {
    my $size = length;
    print size_of("xyz") + $size, "\n";
}
sub size_of {
    $_ = shift;
    return length;
}
1;
#=== fixed
require './reader.pl';
#--- reader.pl
open my $in, '<', \"a\n" or die;
while (my $line = <$in>) {
    my $size = length $line;
    print size_of("xyz") + $size, "\n";
}
sub size_of {
    my $text = shift;
    return length $text;
}
1;
