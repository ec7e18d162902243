# An example script that never loads Shelf cannot keep Shelf's loop from getting a name.
# expect: safe
use strict;
use warnings;
use Shelf;
print Shelf->new(Book->new('Atlas'), Book->new('Primer'))->listing;
#--- Shelf.pm
package Shelf;
use strict;
use warnings;
sub new { my ($class, @books) = @_; return bless { books => \@books }, $class }
sub listing {
    my ($self) = @_;
    my $text = '';
    for (@{ $self->{books} }) {
        $text .= $_->title . "\n";
    }
    return $text;
}
package Book;
sub new { my ($class, $title) = @_; return bless { title => $title }, $class }
sub title { my ($self) = @_; return $self->{title} }
1;
#--- examples/window.pl
#!/usr/bin/perl
package Window;
sub title { test_foobar(); return 'untitled' }
print Window->title, "\n";
#=== fixed
use strict;
use warnings;
use Shelf;
print Shelf->new(Book->new('Atlas'), Book->new('Primer'))->listing;
#--- Shelf.pm
package Shelf;
use strict;
use warnings;
sub new { my ($class, @books) = @_; return bless { books => \@books }, $class }
sub listing {
    my ($self) = @_;
    my $text = '';
    for my $book (@{ $self->{books} }) {
        $text .= $book->title . "\n";
    }
    return $text;
}
package Book;
sub new { my ($class, $title) = @_; return bless { title => $title }, $class }
sub title { my ($self) = @_; return $self->{title} }
1;
#--- examples/window.pl
#!/usr/bin/perl
package Window;
sub title { test_foobar(); return 'untitled' }
print Window->title, "\n";
