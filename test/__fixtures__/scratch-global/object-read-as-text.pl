# What is matched as a text is an object that cleans up.
# expect: unsafe keeps-value-alive
use File::Temp;
sub made { File::Temp->newdir }
sub prepare {
    ($dir) = @_;
    $dir =~ /\w/ or die;
    return "$dir";
}
my $path = prepare(made());
print -d $path ? "there\n" : "gone\n";
