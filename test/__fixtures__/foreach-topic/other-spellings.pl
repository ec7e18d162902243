# $::_, $main::_ and English's $ARG are the same variable.
# expect: safe
use English;
my @names = qw(ann bob);
for (@names) {
    print "$::_ $main::_ $ARG\n";
}
#=== fixed
use English;
my @names = qw(ann bob);
for my $name (@names) {
    print "$name $name $name\n";
}
