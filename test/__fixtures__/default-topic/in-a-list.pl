# The fix does not cut short the list of a print.
# expect: unsafe keeps-false-argument
# flags: --unsafe
sub show { print shift || $_, "\n" }
show() for 'topic';
#=== fixed
sub show { print @_ ? shift : $_, "\n" }
show() for 'topic';
