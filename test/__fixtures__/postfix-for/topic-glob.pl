# *_ cannot be written with a name.
# expect: manual cannot-name
print ${ *_{SCALAR} }, "$_\n" for qw(x y);
