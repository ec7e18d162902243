# A sub that is lent the glob asks for its name.
# expect: unsafe shows-identity
open(O, '>o');
sub nm { "$_[0]" =~ /GLOB/ ? *{$_[0]}{NAME} : $_[0] }
print nm(\*O), "\n";
close O;
