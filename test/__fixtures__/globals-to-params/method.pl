# A method's callers cannot all be seen.
# expect: manual method
# flags: --globals all
my $greeting = 'Hello';
sub greet { my ($self) = @_; print "$greeting\n" }
main->greet;
