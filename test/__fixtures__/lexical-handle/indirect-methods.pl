# The method calls get arrows.
# expect: safe
use IO::Handle;
open(OUT, '>', 'text.tmp') or die;
autoflush OUT 0;
print OUT 'abc';
flush OUT;
print -s 'text.tmp', "\n";
close(OUT);
#=== fixed
use IO::Handle;
open(my $out_fh, '>', 'text.tmp') or die;
$out_fh->autoflush(0);
print $out_fh 'abc';
$out_fh->flush;
print -s 'text.tmp', "\n";
close($out_fh);
