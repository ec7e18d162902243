# After a variable, x would be read as the repetition operator.
# expect: safe
sub x { 'marked' }
open(OUT, '>', \my $text) or die;
print OUT x();
close(OUT);
print "$text\n";
#=== fixed
sub x { 'marked' }
open(my $out_fh, '>', \my $text) or die;
print {$out_fh} x();
close($out_fh);
print "$text\n";
