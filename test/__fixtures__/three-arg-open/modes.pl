# Each mode, with and without blanks.
# expect: safe
# expect: safe
# expect: safe
# expect: safe
# expect: safe
open(OUT, '>log.tmp') or die;
print OUT "a\n";
close OUT;
open OUT, ">> log.tmp " or die;
print OUT "b\n";
close OUT;
open(IN,"<log.tmp") or die;
open(BOTH, q{+< log.tmp}) or die;
open(my $plain, 'log.tmp') or die;
print <IN>, <BOTH>, <$plain>;
#=== fixed
open(OUT, '>', 'log.tmp') or die;
print OUT "a\n";
close OUT;
open OUT, '>>', "log.tmp" or die;
print OUT "b\n";
close OUT;
open(IN,'<',"log.tmp") or die;
open(BOTH, '+<', q{log.tmp}) or die;
open(my $plain, '<', 'log.tmp') or die;
print <IN>, <BOTH>, <$plain>;
