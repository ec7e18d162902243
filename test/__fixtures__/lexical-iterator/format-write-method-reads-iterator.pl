# Relies on format_write running a format that reads the global loop variable.
# expect: unsafe callee-uses-variable
use IO::Handle;

%stock = (bolts => 40, nuts => 75);

format ROW =
@<<<<<<<< @>>>
$part,    $stock{$part}
.

foreach $part (sort keys %stock) {
    next unless $stock{$part};
    STDOUT->format_write('main::ROW');
}
