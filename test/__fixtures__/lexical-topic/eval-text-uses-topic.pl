# The text of the eval is read as code, and its use of $_ cannot be given a name.
# expect: manual cannot-name
# fatal: Can't use global $_ in "my"
my $_ = 'x';
print eval 'uc';
