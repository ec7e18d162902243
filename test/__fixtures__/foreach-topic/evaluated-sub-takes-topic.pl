# A sub that an eval defines has the _ prototype.
# expect: unsafe callee-reads-topic
BEGIN { eval 'sub shout(_) { uc $_[0] } 1' or eval 'sub shout { "old" }' }
for (qw(a b)) { print "$_ ", shout(), "\n" }
