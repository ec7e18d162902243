# A sort sub and a format are callees too.
# expect: manual callee-uses-variable
# expect: manual callee-uses-variable
sub by_rank { $rank{$a} <=> $rank{$b} }
format STDOUT =
@<<<<<
$first
.
sub best {
    local %rank = (x => 2, y => 1);
    local ($first) = sort by_rank keys %rank;
    write;
}
best();
