# The heredoc would have to move.
# expect: manual needs-no-block
print <<"END" for qw(x y);
item $_
END
