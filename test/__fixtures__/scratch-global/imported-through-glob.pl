# A module's own import gives the variable a second name.
# expect: none
use Settings;
sub run {
    $level = 3;
    Settings::show(1);
    print "$level\n";
}
run();
#--- Settings.pm
package Settings;
my $current;
sub import { *{ caller() . '::level' } = \$current }
sub show   { print "[$current]" }
1;
