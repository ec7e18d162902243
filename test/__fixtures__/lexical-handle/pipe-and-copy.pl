# Both ends of a pipe, and a copy of STDOUT.
# expect: safe
# expect: safe
# expect: safe
pipe(READER, WRITER) or die;
print WRITER "through\n";
close WRITER;
open(SAVED, '>&', \*STDOUT) or die;
print SAVED <READER>;
close SAVED;
close READER;
#=== fixed
pipe(my $reader, my $writer) or die;
print $writer "through\n";
close $writer;
open(my $saved_fh, '>&', \*STDOUT) or die;
print {$saved_fh} <$reader>;
close $saved_fh;
close $reader;
