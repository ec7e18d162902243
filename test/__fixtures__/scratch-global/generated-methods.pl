# Subs that are assigned to computed globs give no variable a second name.
# expect: safe
for my $name (map {"get_$_"} @ARGV) {
    my $code = maker($name);
    *{"Thing::$name"} = $code;
}
sub maker { return sub {1} }
sub run {
    $level = 3;
    print "$level\n";
}
run();
#=== fixed
for my $name (map {"get_$_"} @ARGV) {
    my $code = maker($name);
    *{"Thing::$name"} = $code;
}
sub maker { return sub {1} }
sub run {
    my $level = 3;
    print "$level\n";
}
run();
