# The name is spelled like its list, and not like the rest of the file.
# expect: safe
my ($firstName, $lastName) = qw(Ann Lee);
my @old_emails = ('ann@example.org');
for (@old_emails) {
    print "$firstName $lastName $_\n";
}
#=== fixed
my ($firstName, $lastName) = qw(Ann Lee);
my @old_emails = ('ann@example.org');
for my $old_email (@old_emails) {
    print "$firstName $lastName $old_email\n";
}
