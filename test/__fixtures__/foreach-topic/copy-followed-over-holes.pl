# Following an alias would fill the holes of the array, so the copy stays a copy.
# expect: none
$\ = "\n";
my @r;
$r[1]={a=>1};
for (@r) {
    my $r=$_;
print $r->{a}//'-';
} print scalar grep defined,@r;
