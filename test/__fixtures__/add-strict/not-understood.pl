# Part of the file could not be parsed.
# expect: manual not-understood
# fatal: syntax error
print 2 plus 1;
