# The caller reads the line at which the sub returned.
# expect: unsafe caller-reads-topic
sub skip_header {
    while (<IN>) { return unless /^#/ }
}
open IN, '<', \"# a\nb\n" or die;
skip_header();
print;
