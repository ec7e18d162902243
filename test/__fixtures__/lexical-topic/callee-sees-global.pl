# Called subs never saw the lexical.
# expect: safe
# fatal: Can't use global $_ in "my"
# prints: global
# prints: lexical
sub show { print "$_\n" }
$_ = 'global';
{
    my $_ = 'lexical';
    show();
    print "$_\n";
}
#=== fixed
sub show { print "$_\n" }
$_ = 'global';
{
    my $value = 'lexical';
    show();
    print "$value\n";
}
