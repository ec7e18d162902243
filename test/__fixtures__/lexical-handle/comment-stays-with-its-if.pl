# The declaration goes above the comment.
# expect: safe
my $short = 1;

# Choose the text.
if ($short) { open(SOURCE, '<', \"a\n") or die }
else        { open(SOURCE, '<', \"a\nb\n") or die }
print <SOURCE>;
close(SOURCE);
#=== fixed
my $short = 1;

my $source_fh;
# Choose the text.
if ($short) { open($source_fh, '<', \"a\n") or die }
else        { open($source_fh, '<', \"a\nb\n") or die }
print <$source_fh>;
close($source_fh);
