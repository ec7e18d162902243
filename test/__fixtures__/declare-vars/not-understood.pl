# Part of the block could not be parsed.
# expect: manual not-understood
# fatal: syntax error
$count = 1;
print $count;
print 2 plus 1;
