# try shares the loop's $_, and catch has its own.
# expect: safe
use Try::Tiny;
my @jobs = qw(good bad);
for (@jobs) {
    try { die "failed\n" if /bad/; print "$_\n" } catch { print "caught $_" };
}
#--- Try/Tiny.pm
package Try::Tiny;
use Exporter 'import';
our @EXPORT = qw(try catch);
sub try(&;@) { my ($try, $catch) = @_; eval { $try->(); 1 } or do { $catch->() for "$@" } }
sub catch(&;@) { @_ }
1;
#=== fixed
use Try::Tiny;
my @jobs = qw(good bad);
for my $job (@jobs) {
    try { die "failed\n" if $job =~ /bad/; print "$job\n" } catch { print "caught $_" };
}
#--- Try/Tiny.pm
package Try::Tiny;
use Exporter 'import';
our @EXPORT = qw(try catch);
sub try(&;@) { my ($try, $catch) = @_; eval { $try->(); 1 } or do { $catch->() for "$@" } }
sub catch(&;@) { @_ }
1;
