# The handle belongs to a package that the project does not hold.
# expect: none
open(Some::Library::TRACE, '>', 'trace.tmp') or die;
print "tracing\n";
