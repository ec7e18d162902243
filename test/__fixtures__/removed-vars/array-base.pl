# A non-zero $[ is fatal.
# expect: manual array-base
# fatal: Assigning non-zero to $[
$[ = 1;
print((qw(x y))[1], "\n");
