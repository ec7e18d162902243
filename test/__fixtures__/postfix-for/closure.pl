# A closure reads the $_ of whoever calls it.
# expect: manual closure-reads-topic
my %getter;
$getter{$_} = sub { $_ } for qw(x y);
print $getter{x}->(), "\n" for 'later';
