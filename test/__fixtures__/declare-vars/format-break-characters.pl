# $: is perl's own, and needs no declaration.
# expect: safe
$: = ' ';
$title = 'a b';
print "$title$:\n";
#=== fixed
$: = ' ';
my $title = 'a b';
print "$title$:\n";
