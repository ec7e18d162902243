# $self beside $_[1] and $_[2] would be two ways of reaching the arguments.
# expect: none
package Box;
sub new { return bless { size => 2 }, shift }
sub show {
    print $_[0]->{size}, $_[0]->{size}, $_[0]->{size};
    print $_[1], $_[2], "\n";
}
Box->new->show(1, 2);
