# Opens in separate blocks become separate variables, and those in one block share one.
# expect: safe
# expect: safe
# expect: safe
if (open(CONF, '<', $0)) {
    print "first\n" if <CONF>;
    close(CONF);
}
for my $pass (1, 2) {
    open(CONF, '<', $0) or next;
    print "pass\n" if <CONF>;
}
open(CONF, '>', 'conf.tmp') or die;
print CONF "written\n";
open(CONF, '<', 'conf.tmp') or die;
print <CONF>;
#=== fixed
if (open(my $fh, '<', $0)) {
    print "first\n" if <$fh>;
    close($fh);
}
for my $pass (1, 2) {
    open(my $fh, '<', $0) or next;
    print "pass\n" if <$fh>;
}
open(my $conf_fh, '>', 'conf.tmp') or die;
print $conf_fh "written\n";
open($conf_fh, '<', 'conf.tmp') or die;
print <$conf_fh>;
