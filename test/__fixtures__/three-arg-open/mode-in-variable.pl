# The text brings its own mode.
# expect: manual computed-mode
# expect: manual computed-mode
# expect: manual computed-mode
my $target = '>log.tmp';
open(my $out, $target) or die;
open($out, @ARGV ? '>log.tmp' : '>>log.tmp') or die;
sub save { open(my $log, $_[0]) or die; print $log "a\n" }
print "opened\n" if save($target);
