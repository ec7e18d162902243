# `write` looks for a format of the handle's name.
# expect: manual format
format SHEET =
@<<<
'row'
.
open(SHEET, '>&', \*STDOUT) or die;
write(SHEET);
close(SHEET);
