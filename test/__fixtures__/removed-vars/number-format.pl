# $# is fatal.
# expect: manual number-format
# fatal: $# is no longer supported
$# = '%.2f';
print 1 / 3, "\n";
