# A helper installs the sub that it is given as a method.
# expect: unsafe callee-reads-topic
use Report; use Plain; use Gen;
Gen::install('Fancy', label => sub { "*$_*" });
Report::show(bless {}, 'Fancy');
#--- Report.pm
package Report;
sub show { my $item = shift; for (qw(a b)) { print "$_ ", $item->label, "\n" } }
1;
#--- Plain.pm
package Plain;
sub new { bless {}, shift }
sub label { 'plain' }
1;
#--- Gen.pm
package Gen;
sub install { my ($class, $name, $code) = @_; *{"${class}::$name"} = $code }
1;
