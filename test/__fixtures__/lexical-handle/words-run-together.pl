# Capitals that run several words together make no good name.
# expect: safe
# expect: safe
open(FILETMP, '>', \my $text) or die;
open(DEBUGFORCEDFILE, '<', \"a\n") or die;
print FILETMP <DEBUGFORCEDFILE>;
close(DEBUGFORCEDFILE);
close(FILETMP);
print $text;
#=== fixed
open(my $tmp_fh, '>', \my $text) or die;
open(my $fh, '<', \"a\n") or die;
print {$tmp_fh} <$fh>;
close($fh);
close($tmp_fh);
print $text;
