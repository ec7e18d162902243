# Line ends, tabs and comments stay as they are.
# expect: safe
my @files = qw(x y);
foreach(@files){	# each $_
	print;
}
#=== fixed
my @files = qw(x y);
foreach my $file (@files){	# each $_
	print $file;
}
