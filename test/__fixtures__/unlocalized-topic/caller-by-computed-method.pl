# A caller that does not know the method reads what it leaves.
# expect: unsafe caller-reads-topic
package Src;
sub from_list { $_ = shift @{ $_[0]{q} }; return defined }
sub each_line { my $self = shift; my $m = $self->{reader}; print "got $_\n" while $self->$m }
package main;
(bless { q => ['a', 'b'], reader => 'from_list' }, 'Src')->each_line;
