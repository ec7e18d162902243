# New lines copy the file's line ends and tabs.
# expect: safe
# greet(name)
sub greet {
	print "Hello, $_[0]\n";
}
my $name = 'Ann';
greet($name);
#=== fixed
# greet(name)
sub greet {
	my ($name) = @_;
	print "Hello, $name\n";
}
my $name = 'Ann';
greet($name);
