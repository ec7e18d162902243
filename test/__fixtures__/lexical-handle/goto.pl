# The jump comes back to a handle that is already open.
# expect: unsafe unknown-paths
my $passes = 0;
{
    open(IN, '<', \"a\nb\n") or die;
  AGAIN: print scalar <IN>;
}
goto AGAIN unless $passes++;
