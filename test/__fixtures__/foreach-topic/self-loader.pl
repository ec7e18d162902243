# SelfLoader runs the code after __DATA__, which may read $_.
# expect: unsafe callee-reads-topic
use Lazy;
for (qw(x y)) {
    print;
    Lazy::show(1);
}
#--- Lazy.pm
package Lazy;
use SelfLoader;
1;
__DATA__
sub show { print " and $_\n" }
