# The open finds the handle by a name that is worked out.
# expect: unsafe aliased-handle
my $name = scalar reverse 'GOL';
open(LOG, '>', 'log.tmp') or die;
print open(my $copy, ">&$name") ? "copied\n" : "failed\n";
close(LOG);
