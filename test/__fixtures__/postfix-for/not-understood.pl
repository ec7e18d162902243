# Code that cannot be parsed may use $_.
# expect: manual not-understood
# fatal: syntax error
print $_, do { $_ plus 1 } for 1, 2;
