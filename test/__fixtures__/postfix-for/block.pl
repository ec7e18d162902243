# The modifier becomes a block in the file's indentation.
# expect: safe
sub show {
  my @results = @_;
  print "$_\n" foreach @results;    # one a line
}
show(qw(pass fail));
#=== fixed
sub show {
  my @results = @_;
  foreach my $result (@results) {
    print "$result\n";    # one a line
  }
}
show(qw(pass fail));
