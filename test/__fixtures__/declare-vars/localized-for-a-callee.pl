# A variable that is localized, or that a format prints, stays global.
# expect: safe
format STDOUT =
@<<<< @<<
$part, $indent
.
sub show { local $indent = '>'; write }
$part = 'bolt';
show();
#=== fixed
our ($indent, $part);

format STDOUT =
@<<<< @<<
$part, $indent
.
sub show { local $indent = '>'; write }
$part = 'bolt';
show();
