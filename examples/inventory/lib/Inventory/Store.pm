package Inventory::Store;
use strict;
use warnings;

sub new {
    my $class = $_[0];
    my $path  = $_[1];
    my $self  = bless { parts => [] }, $class;

    open my $in, '<', $path or die "cannot read $path: $!\n";
    while (<$in>) {
        chomp;
        next if /^#/;
        my ($name, $count, $price) = split /,/;
        $self->add({ name => $name, count => $count, price => $price });
    }
    return $self;
}

sub add {
    my $part = $_[1];
    push @{ $_[0]{parts} }, $part;
    return;
}

sub parts { @{ $_[0]{parts} } }

# The caller's callback may look at $_, so this loop is reported but not changed.
sub each_part {
    my ($self, $callback) = @_;
    for ($self->parts) { $callback->($_->{name}) }
    return;
}

1;
