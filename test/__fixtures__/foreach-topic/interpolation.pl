# Strings, heredocs, patterns and s///e are renamed.
# expect: safe
my @users = ({ name => 'ann', ids => [1] });
for (@users) {
    my $text = "$_->{name} $$_{name} ${$_}{name} @{ $_->{ids} }";
    $text =~ s/$_->{name}/uc $_->{name}/e;
    print <<"END", <<'RAW';
$text $_->{ids}[0]
END
$_ stays
RAW
}
#=== fixed
my @users = ({ name => 'ann', ids => [1] });
for my $user (@users) {
    my $text = "$user->{name} $$user{name} ${$user}{name} @{ $user->{ids} }";
    $text =~ s/$user->{name}/uc $user->{name}/e;
    print <<"END", <<'RAW';
$text $user->{ids}[0]
END
$_ stays
RAW
}
