# Functions from List::Util alias $_ too.
# expect: unsafe source-used-later
# flags: --unsafe
use List::Util qw(any);
my @answers = ("no\n", "yes\n");
print "found\n" if any { chomp; $_ eq 'yes' } @answers;
print scalar(@answers), "\n";
#=== fixed
use List::Util qw(any);
my @answers = ("no\n", "yes\n");
print "found\n" if any { my $answer = $_; chomp $answer; $answer eq 'yes' } @answers;
print scalar(@answers), "\n";
