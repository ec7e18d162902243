# Perl sets $REGMARK by name.
# expect: safe
'a' =~ /a(*MARK:m)/;
print $REGMARK;
#=== fixed
our $REGMARK;

'a' =~ /a(*MARK:m)/;
print $REGMARK;
