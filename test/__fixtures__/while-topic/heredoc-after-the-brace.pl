# A heredoc's body is part of the loop, though it lies after the brace.
# expect: safe
sub show {
    open my $in, '<', \"a\n" or die;
    while (<$in>) { chomp; print <<"END" }
$_ $main::line $line
END
}
$line = 'outer';
show();
#=== fixed
sub show {
    open my $in, '<', \"a\n" or die;
    while (my $input_line = <$in>) { chomp $input_line; print <<"END" }
$input_line $main::line $line
END
}
$line = 'outer';
show();
