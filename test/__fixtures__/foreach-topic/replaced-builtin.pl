# The file replaces a builtin with a sub that reads $_.
# expect: unsafe callee-reads-topic
BEGIN { *CORE::GLOBAL::sleep = sub { print "[$_]" } }
for (qw(a b)) { print; sleep(0) }
