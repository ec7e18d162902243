# The page length stays with the glob.
# expect: unsafe lasting-setting
# expect: unsafe lasting-setting
open(O, '>o');
$old = select(O);
$= = 7;
select($old);
close O;
sub again { open(O, '>o'); $old = select(O); $n = $=; select($old); close O; $n }
print again(), "\n";
